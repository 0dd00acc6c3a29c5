//! The types of the parameters and the results of a robot's functions, whose formulas see only flat lists of numbers.

#[derive(Clone, Copy)]
pub enum Shape {
    Numbers(usize),
    /// A square one of this size, and two of those.
    Matrix(usize),
    Matrices(usize),
    Point,
    Motor,
    Motors(usize),
    Twists(usize),
    Wrenches(usize),
}

impl Shape {
    /// How many numbers it has.
    pub fn count(self) -> usize {
        match self {
            Self::Numbers(count) => count,
            Self::Matrix(size) => size * size,
            Self::Matrices(size) => 2 * size * size,
            Self::Point => 3,
            Self::Motor => 8,
            Self::Motors(count) => 8 * count,
            Self::Twists(count) | Self::Wrenches(count) => 6 * count,
        }
    }

    /// Its type, where those of `pga3` start with this `path`.
    pub fn name(self, path: &str) -> String {
        match self {
            Self::Numbers(count) => format!("[T; {count}]"),
            Self::Matrix(size) => format!("[[T; {size}]; {size}]"),
            Self::Matrices(size) => format!("[[[T; {size}]; {size}]; 2]"),
            Self::Point => format!("{path}Point<T>"),
            Self::Motor => format!("{path}Motor<T>"),
            Self::Motors(count) => format!("[{path}Motor<T>; {count}]"),
            Self::Twists(count) => format!("[{path}Twist<T>; {count}]"),
            Self::Wrenches(count) => format!("[{path}Wrench<T>; {count}]"),
        }
    }

    /// The function of `__robot` that makes a result from its numbers.
    pub fn conversion(self) -> &'static str {
        match self {
            Self::Numbers(_) => "same",
            Self::Matrix(_) => "matrix",
            Self::Matrices(_) => "matrices",
            Self::Point => "Point::from_array",
            Self::Motor => "Motor::from_array_unchecked",
            Self::Motors(_) => "motors",
            Self::Twists(_) => "twists",
            Self::Wrenches(_) => unreachable!("no function gives wrenches"),
        }
    }

    /// Each number of a `parameter`, in a fused function.
    pub fn numbers_of(self, parameter: &str) -> Vec<String> {
        let number = |index: usize| match self {
            Self::Wrenches(_) => format!("{parameter}[{}].to_array()[{}]", index / 6, index % 6),
            _ => format!("{parameter}[{index}]"),
        };
        (0..self.count()).map(number).collect()
    }

    /// A result from its `numbers`, in a fused function.
    pub fn value_of(self, numbers: &[String]) -> String {
        let array = |of: Self, maker: &str| {
            let parts = numbers
                .chunks(of.count().max(1))
                .map(|part| format!("{maker}({})", of.value_of(part)));
            format!("[{}]", parts.collect::<Vec<String>>().join(","))
        };
        match self {
            Self::Numbers(_) => format!("[{}]", numbers.join(",")),
            Self::Matrix(size) => array(Self::Numbers(size), ""),
            Self::Matrices(size) => array(Self::Matrix(size), ""),
            Self::Motors(_) => array(Self::Motor, ""),
            Self::Twists(_) => array(Self::Numbers(6), "Twist::from_array"),
            _ => format!("{}([{}])", self.conversion(), numbers.join(",")),
        }
    }
}
