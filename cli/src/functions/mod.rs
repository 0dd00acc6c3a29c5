//! One table of functions, for calls, `help` and completion.

/// Each entry is a name, its parameters, its help, and its body. A section's kind says what it runs on:
/// `any` coefficients, `ordered` ones, `float` or `exact`. Its `command`s change the session instead.
macro_rules! functions {
    ($title:literal, $cl:ident, $scope:ident; $($kind:ident $name:ident($($parameter:ident: $type:ty),*) $help:literal => $body:expr;)*) => {
        pub const SECTION: super::Section = super::Section { title: $title, functions: &[$(
            super::Function {
                name: stringify!($name),
                parameters: &[$(stringify!($parameter)),*],
                help: $help,
                body: functions!(@$kind $cl, $scope, ($($parameter: $type),*) $body),
            },
        )*] };
    };
    (@any $($entry:tt)*) => {{
        functions!(@run [T: super::Number] T, $($entry)*);
        super::Body::Pure([Some(run::<chevalley_runtime::Symbolic>), Some(run::<f64>), Some(run::<chevalley_runtime::Modular>)])
    }};
    (@ordered $($entry:tt)*) => {{
        functions!(@run [T: super::Number + PartialOrd + num_traits::ToPrimitive] T, $($entry)*);
        super::Body::Pure([Some(run::<chevalley_runtime::BigRational>), Some(run::<f64>), None])
    }};
    (@float $($entry:tt)*) => {{
        type T = f64;
        functions!(@run [] T, $($entry)*);
        super::Body::Pure([Some(run), Some(run), None])
    }};
    (@exact $($entry:tt)*) => {{
        type T = chevalley_runtime::Symbolic;
        functions!(@run [] T, $($entry)*);
        super::Body::Pure([Some(run); 3])
    }};
    (@command $cl:ident, $session:ident, ($($parameter:ident: $type:ty),*) $body:expr) => {
        super::Body::Command(|$session, arguments| {
            let (scope, mut arguments) = (super::Scope { session: $session, algebra: $session.exact.clone() }, arguments.iter());
            $(let $parameter: $type = super::next(&scope, &mut arguments)?;)*
            $body
        })
    };
    (@run [$($generics:tt)*] $t:ident, $cl:ident, $scope:ident, ($($parameter:ident: $type:ty),*) $body:expr) => {
        #[allow(unused_mut, unused_variables)]
        fn run<$($generics)*>(session: &crate::session::Session, arguments: &[Value]) -> Result<Value, Fault> {
            let $scope = &super::Scope { session, algebra: <$t as super::Number>::algebra(session)? };
            let ($cl, mut arguments) = (&$scope.algebra, arguments.iter());
            $(let $parameter: $type = super::next($scope, &mut arguments)?;)*
            super::Outcome::<$t>::write($body, $scope)
        }
    };
}

mod algebra;
mod convert;
mod matrices;
mod products;
mod subspaces;

use crate::fault::Fault;
use crate::limits;
use crate::session::Session;
use crate::value::{Domain, Value, abridged};
use chevalley_runtime::{Multivector, Symbolic};
use convert::{Argument, Number, Outcome, Scope};
use std::collections::BTreeSet;

type Run = fn(&Session, &[Value]) -> Result<Value, Fault>;

enum Body {
    /// For each [`Domain`].
    Pure([Option<Run>; 3]),
    Command(fn(&mut Session, &[Value]) -> Result<(), Fault>),
}

struct Function {
    name: &'static str,
    parameters: &'static [&'static str],
    help: &'static str,
    body: Body,
}

pub struct Section {
    title: &'static str,
    functions: &'static [Function],
}

const SECTIONS: [Section; 4] =
    [algebra::SECTION, products::SECTION, subspaces::SECTION, matrices::SECTION];

fn all() -> impl Iterator<Item = &'static Function> {
    SECTIONS.into_iter().flat_map(|it| it.functions)
}

fn next<T, A: Argument<T>>(
    scope: &Scope<'_, T>,
    arguments: &mut std::slice::Iter<'_, Value>,
) -> Result<A, Fault> {
    A::read(scope, arguments.next().unwrap_or(&Value::Nothing))
}

impl Function {
    fn usage(&self) -> String {
        format!("{}({})", self.name, self.parameters.join(", "))
    }
}

/// In alphabetical order.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().map(|it| it.name).collect::<BTreeSet<&str>>().into_iter()
}

pub fn find(name: &str) -> Option<&'static str> {
    all().map(|it| it.name).find(|&it| it == name)
}

pub fn unknown(name: &str) -> Fault {
    let name = abridged(name);
    let nearest = names()
        .map(|it| (strsim::jaro_winkler(&name.to_lowercase(), it), it))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    Fault::new(match nearest.filter(|it| it.0 > 0.8 && name.len() > 2) {
        Some((_, nearest)) => format!("there is no function `{name}`: did you mean `{nearest}`?"),
        None => format!(
            "there is no function `{name}`: `help` lists them, and `{name}*(...)` multiplies"
        ),
    })
}

pub fn help(name: &str) -> Result<String, Fault> {
    let entries: Vec<String> = all()
        .filter(|it| it.name == name)
        .map(|it| format!("{}\n  {}", it.usage(), it.help))
        .collect();
    if entries.is_empty() { Err(unknown(name)) } else { Ok(entries.join("\n")) }
}

pub fn overview() -> String {
    let mut out = "Operators, loosest first: ==, + -, | (inner), ^ (outer), & (regressive), * /, ! (dual), ** (power).\n\
                   `x = 1 + 2 e12` sets a variable, and any other name is a symbol. `help NAME` explains a function.\n"
        .to_owned();
    for section in SECTIONS {
        out += &format!("\n{}", section.title);
        let (mut names, mut width): (Vec<&str>, _) =
            (section.functions.iter().map(|it| it.name).collect(), usize::MAX / 2);
        names.dedup();
        for name in names {
            if width + name.len() > 78 {
                (out, width) = (out + "\n ", 1);
            }
            (out, width) = (format!("{out} {name}"), width + name.len() + 1);
        }
    }
    out
}

fn overload(name: &str, count: usize) -> Result<&'static Function, Fault> {
    let named = || all().filter(|it| it.name == name);
    named().find(|it| it.parameters.len() == count).ok_or_else(|| {
        let usages: Vec<String> = named().map(|it| format!("`{}`", it.usage())).collect();
        Fault::new(format!("`{name}` cannot take {count} values: write {}", usages.join(" or ")))
    })
}

pub fn call(session: &mut Session, name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    match overload(name, arguments.len())?.body {
        Body::Command(command) => command(session, arguments).map(|()| Value::Nothing),
        Body::Pure(_) => compute(session, name, arguments),
    }
}

/// A function that changes nothing.
pub fn compute(session: &Session, name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    run(session, name, arguments, session.domain())
}

/// The same for an operator. Exact numbers stay exact among themselves, whatever the algebra.
pub fn operate(session: &Session, name: &str, arguments: &[Value]) -> Result<Value, Fault> {
    run(
        session,
        name,
        arguments,
        if arguments.iter().all(Value::is_scalar) { Domain::Exact } else { session.domain() },
    )
}

fn run(session: &Session, name: &str, arguments: &[Value], least: Domain) -> Result<Value, Fault> {
    let Body::Pure(bodies) = overload(name, arguments.len())?.body else {
        return Err(Fault::new(format!("`{name}` is a command, and has no value")));
    };
    let domain = arguments.iter().map(Value::domain).fold(least, Domain::max);
    let body = bodies[domain as usize]
        .ok_or_else(|| Fault::new(format!("`{name}` has no meaning modulo a prime")))?;
    let value = body(session, arguments)?;
    limits::check_value(&value).map(|()| value)
}

/// An exact multivector, with the coefficients that the generators have.
pub fn in_domain(session: &Session, x: Multivector<Symbolic>) -> Result<Value, Fault> {
    compute(session, "add", &[Value::Count(0), Value::Element(x.into())])
}

/// A result as it is shown: under a modulus, exact numbers are reduced at last.
pub fn reduced(session: &Session, value: &Value) -> Result<Value, Fault> {
    match value {
        _ if session.domain() != Domain::Modular => Ok(value.clone()),
        Value::List(items) => items.iter().map(|it| reduced(session, it)).collect(),
        Value::Element(crate::value::Element::Exact(x))
            if (value.is_scalar() || *x.algebra() == session.exact)
                && x.terms().all(|(_, it)| it.to_rational().is_some()) =>
        {
            in_domain(session, x.clone())
        }
        _ => Ok(value.clone()),
    }
}
