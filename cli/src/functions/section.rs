//! How a section of the table is written.

/// Each entry is a name, its parameters, its help, and its body. A section's kind says what it runs on:
/// `any` coefficients, `ordered` ones, `float` or `exact`. Its `command`s change the session instead.
macro_rules! functions {
    ($title:literal, $cl:ident, $scope:ident; $($kind:ident $name:ident($($parameter:ident: $type:ty),*) $help:literal => $body:expr;)*) => {
        pub const SECTION: super::table::Section = super::table::Section { title: $title, functions: &[$(
            super::table::Function {
                name: stringify!($name),
                parameters: &[$(stringify!($parameter)),*],
                help: $help,
                body: functions!(@$kind $cl, $scope, ($($parameter: $type),*) $body),
            },
        )*] };
    };
    (@any $($entry:tt)*) => {{
        functions!(@run [T: super::convert::Number] T, $($entry)*);
        super::table::Body::Pure([Some(run::<chevalley_runtime::Symbolic>), Some(run::<f64>), Some(run::<chevalley_runtime::Modular>)])
    }};
    (@ordered $($entry:tt)*) => {{
        functions!(@run [T: super::convert::Number + PartialOrd + num_traits::ToPrimitive] T, $($entry)*);
        super::table::Body::Pure([Some(run::<chevalley_runtime::BigRational>), Some(run::<f64>), None])
    }};
    (@float $($entry:tt)*) => {{
        type T = f64;
        functions!(@run [] T, $($entry)*);
        super::table::Body::Pure([Some(run), Some(run), None])
    }};
    (@exact $($entry:tt)*) => {{
        type T = chevalley_runtime::Symbolic;
        functions!(@run [] T, $($entry)*);
        super::table::Body::Pure([Some(run); 3])
    }};
    (@command $cl:ident, $session:ident, ($($parameter:ident: $type:ty),*) $body:expr) => {
        super::table::Body::Command(|functions, $session, arguments| {
            let (scope, mut arguments) = (super::convert::Scope { functions, session: $session, algebra: $session.exact.clone() }, arguments.iter());
            $(let $parameter: $type = super::convert::next(&scope, &mut arguments)?;)*
            $body
        })
    };
    (@run [$($generics:tt)*] $t:ident, $cl:ident, $scope:ident, ($($parameter:ident: $type:ty),*) $body:expr) => {
        #[allow(unused_mut, unused_variables)]
        fn run<$($generics)*>(functions: super::table::Table, session: &crate::session::Session, arguments: &[Value]) -> Result<Value, Fault> {
            let $scope = &super::convert::Scope { functions, session, algebra: <$t as super::convert::Number>::algebra(session)? };
            let ($cl, mut arguments) = (&$scope.algebra, arguments.iter());
            $(let $parameter: $type = super::convert::next($scope, &mut arguments)?;)*
            super::convert::Outcome::<$t>::write($body, $scope)
        }
    };
}

pub(super) use functions;
