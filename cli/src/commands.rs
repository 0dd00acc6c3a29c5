//! The commands `classify` and `matrices`.

use crate::fault::Fault;
use crate::functions::FUNCTIONS;
use crate::session::Session;
use crate::value::{Domain, Value};
use chevalley_runtime::{DivisionRing, Structure};

pub fn classify(session: &Session) -> Result<Vec<(String, Value)>, Fault> {
    /// The lists of blades double with every two more.
    const LISTED_GENERATORS: usize = 12;
    if session.domain() == Domain::Modular {
        return Err(Fault::new("`classify` needs a real form, and has no meaning modulo a prime"));
    }
    let signature = FUNCTIONS.compute(
        session,
        "blade_signature",
        &[FUNCTIONS.compute(session, "pseudoscalar", &[])?],
    )?;
    let counts = signature
        .items()?
        .iter()
        .map(|it| Ok(it.whole()? as usize))
        .collect::<Result<Vec<usize>, Fault>>()?;
    let structure = Structure::of(counts[0], counts[1])?;
    let ring = match structure.division_ring() {
        DivisionRing::Real => "real",
        DivisionRing::Complex => "complex",
        DivisionRing::Quaternion => "quaternionic",
    };
    let (name, kind) = match (counts[2], structure.is_simple()) {
        (0, true) => (structure.to_string(), "simple"),
        (0, false) => (structure.to_string(), "semisimple"),
        _ => (format!("{structure}, modulo what holds a null generator"), "degenerate"),
    };
    let mut fields = vec![
        ("signature", signature),
        ("algebra", Value::Text(name)),
        ("ring", Value::Text(ring.to_owned())),
        ("kind", Value::Text(kind.to_owned())),
        ("matrix_size", Value::Count(structure.matrix_size() as i64)),
    ];
    if session.exact.dimension() <= LISTED_GENERATORS
        && FUNCTIONS.compute(session, "spinor_frame", &[]).is_ok()
    {
        for name in ["idempotent", "real_basis", "ring_basis", "spinor_basis"] {
            fields.push((name, FUNCTIONS.compute(session, name, &[])?));
        }
    }
    Ok(fields.into_iter().map(|(name, value)| (name.to_owned(), value)).collect())
}

pub fn matrices(session: &Session, on_spinors: bool) -> Result<Vec<(String, Value)>, Fault> {
    let function = if on_spinors { "spinor_matrix" } else { "to_matrix" };
    let generators = FUNCTIONS.compute(session, "generators", &[])?;
    // A form such as [1, 2] has only irrational matrices.
    let matrix = |generator: &Value| {
        FUNCTIONS.compute(session, function, std::slice::from_ref(generator)).or_else(|exact| {
            let rounded = FUNCTIONS.compute(session, "evaluate", std::slice::from_ref(generator));
            rounded.and_then(|it| FUNCTIONS.compute(session, function, &[it])).map_err(|_| exact)
        })
    };
    let names = session.exact.generator_names().into_iter();
    names.zip(generators.items()?).map(|(name, generator)| Ok((name, matrix(generator)?))).collect()
}
