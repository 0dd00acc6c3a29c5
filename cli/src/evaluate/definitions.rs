//! Functions of the user's: how they are defined, and called.

use super::{Calls, Reader};
use crate::fault::Fault;
use crate::functions::{FUNCTIONS, multiplication_table, tabulate};
use crate::lexer::Kind;
use crate::limits;
use crate::session::Session;
use crate::value::{Definition, Value, abridged};

/// How a message about a function's body begins.
const WITHIN: &str = "in `";

impl Reader<'_> {
    /// Reads `f(x, y) = body`, if that comes next, and tells whether it did. A function is kept as a variable is.
    pub(super) fn definition(&mut self) -> Result<bool, Fault> {
        let (Kind::Name(name), mut ahead) = (self.token.kind.clone(), self.lexer.clone()) else {
            return Ok(false);
        };
        let names = ahead
            .next()
            .ok()
            .filter(|it| it.kind == Kind::Mark("("))
            .and_then(|_| ahead.names(")"));
        let Some(names) = names.filter(|_| ahead.next().is_ok_and(|it| it.kind == Kind::Mark("=")))
        else {
            return Ok(false);
        };
        self.check_free(&name, self.token.span.clone())?;
        if FUNCTIONS.is_reserved(&name) {
            let message = format!("`{name}` is a function already: take another name");
            return Err(Fault::new(message).at(self.token.span.clone()));
        }
        let mut parameters: Vec<String> = Vec::new();
        for (parameter, span) in names {
            self.check_free(&parameter, span.clone())?;
            if parameters.contains(&parameter) {
                return Err(Fault::new(format!("two parameters are named `{parameter}`")).at(span));
            }
            limits::check(parameters.len() as u64 + 1, limits::NESTING as u64, "parameters")
                .map_err(|it| it.at(span))?;
            parameters.push(parameter);
        }
        self.skip_to(ahead)?;
        let body = self.body()?;
        let definition = Definition { name: name.clone(), parameters, body };
        self.session.variables.insert(name, Value::Defined(definition.into()).into());
        Ok(true)
    }

    /// The rest of the statement. Its brackets must match, or it would swallow the lines after it.
    fn body(&mut self) -> Result<String, Fault> {
        let (start, mut open) = (self.token.span.start, Vec::new());
        if self.token.kind == Kind::End {
            return self.expected("the body of the function");
        }
        while self.token.kind != Kind::End {
            match self.token.kind {
                Kind::Mark("(" | "[") => open.push(self.token.span.clone()),
                Kind::Mark(")" | "]") if open.pop().is_none() => {
                    return self.expected("an operator");
                }
                Kind::Mark("=") => return self.expected("an operator"),
                _ => {}
            }
            self.advance()?;
        }
        match open.pop() {
            Some(bracket) => Err(Fault::new("this bracket is never closed").at(bracket)),
            None => Ok(self.text[start..self.end].to_owned()),
        }
    }

    pub(super) fn apply(
        &mut self,
        definition: &Definition,
        arguments: Vec<Value>,
    ) -> Result<Value, Fault> {
        apply(self.session, (self.depth, &mut self.calls), definition, arguments)
    }

    /// The multiplication table of a function, the user's or not.
    pub(super) fn table(&mut self, rule: &Value) -> Result<Value, Fault> {
        let [_, products] = match rule {
            Value::Defined(definition) => tabulate(FUNCTIONS, self.session, |session, pair| {
                let mut calls = Calls { are_for_a_table: true, ..self.calls };
                let value = apply(session, (self.depth, &mut calls), definition, pair.into());
                self.calls.count = calls.count;
                value
            })?,
            _ => multiplication_table(FUNCTIONS, self.session, &rule.to_string())?,
        };
        Ok(products)
    }
}

/// The body counts against the caller's limits on depth and calls.
fn apply(
    session: &mut Session,
    (depth, calls): (usize, &mut Calls),
    definition: &Definition,
    arguments: Vec<Value>,
) -> Result<Value, Fault> {
    let Definition { name, parameters, body } = definition;
    if arguments.len() != parameters.len() {
        let (count, usage) = (arguments.len(), parameters.join(", "));
        return Err(Fault::new(format!(
            "`{name}` cannot take {count} values: write `{name}({usage})`"
        )));
    }
    calls.count += 1;
    limits::check(calls.count, limits::CALLS, "calls of your functions in a statement")?;
    let locals = parameters.iter().cloned().zip(arguments).collect();
    let mut reader = Reader { depth, locals, calls: *calls, ..Reader::new(session, body)? };
    let result = reader.whole_text();
    *calls = reader.calls;
    // The place is in the body, so the caller's takes its place.
    result.map_err(|fault| match fault.message.starts_with(WITHIN) {
        true => Fault { span: None, ..fault },
        false => {
            let message =
                format!("{WITHIN}{}`: {}", abridged(&definition.to_string()), fault.message);
            Fault { message, span: None, ..fault }
        }
    })
}
