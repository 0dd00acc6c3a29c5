//! The times of the keys of a track or a spline.

use crate::Real;
use core::fmt;

pub fn check<T: Real>(times: &[T], keys: usize, may_repeat: bool) -> Result<(), InvalidKeys> {
    if times.len() != keys {
        return Err(InvalidKeys::Lengths { times: times.len(), keys });
    }
    let mut last = *times.first().ok_or(InvalidKeys::Empty)?;
    for (key, &time) in times.iter().enumerate() {
        if !(time - last).magnitude().is_finite() {
            return Err(InvalidKeys::NotFinite { key });
        }
        if time < last {
            return Err(InvalidKeys::GoesBack { key });
        }
        if key > 0 && time <= last && !may_repeat {
            return Err(InvalidKeys::Repeated { key });
        }
        last = time;
    }
    Ok(())
}

/// Why times and keys make no track or spline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InvalidKeys {
    /// There are no keys.
    Empty,
    /// There is not one time for each key.
    Lengths {
        /// The number of times.
        times: usize,
        /// The number of keys.
        keys: usize,
    },
    /// A time is not finite, or its distance from the one before is not.
    NotFinite {
        /// Its index.
        key: usize,
    },
    /// A time is less than the one before.
    GoesBack {
        /// Its index.
        key: usize,
    },
    /// A spline has two keys at one time.
    Repeated {
        /// The index of the second.
        key: usize,
    },
}

impl fmt::Display for InvalidKeys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Repeated { key } => write!(f, "the time of key {key} is that of the one before"),
            Self::Empty => f.write_str("there are no keys"),
            Self::Lengths { times, keys } => write!(f, "there are {times} times for {keys} keys"),
            Self::NotFinite { key } => {
                write!(f, "the time of key {key} is not finite, or too far from the one before")
            }
            Self::GoesBack { key } => {
                write!(f, "the time of key {key} is less than the one before")
            }
        }
    }
}

impl core::error::Error for InvalidKeys {}
