use core::fmt;
use std::string::String;

/// Why a robot cannot be loaded, or cannot answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The text is no robot. This names the element that is at fault, and the cause.
    File(String),
    /// No link has this name.
    UnknownLink(String),
    /// An index is beyond the links.
    NoSuchLink {
        /// The index.
        link: usize,
        /// How many there are.
        links: usize,
    },
    /// A slice has the wrong length.
    Length {
        /// The name of its parameter.
        of: &'static str,
        /// Its length.
        found: usize,
        /// The length that the robot needs.
        expected: usize,
    },
    /// Finite inputs give no finite acceleration, as when a joint moves no mass.
    Singular,
    /// An inertia is not finite, or its mass or a moment is negative.
    Inertia,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(cause) => f.write_str(cause),
            Self::UnknownLink(name) => write!(f, "the robot has no link `{name}`"),
            Self::NoSuchLink { link, links } => write!(f, "there is no link {link}: the robot has {links}"),
            Self::Length { of, found, expected } => write!(f, "`{of}` has the length {found}, and this robot needs {expected}"),
            Self::Inertia => f.write_str("no body has this inertia: it is not finite, or its mass or a moment is negative"),
            Self::Singular => f.write_str("the acceleration is not finite: a joint moves no mass, or the inputs are too large"),
        }
    }
}

impl core::error::Error for Error {}
