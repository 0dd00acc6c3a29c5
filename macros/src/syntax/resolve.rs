//! What a word in a function stands for: a variable, a blade, a type or an earlier function.

use super::expression::{Body, separator};
use super::scope::coefficient;
use chevalley_generator::fused::{Expression, Local};
use chevalley_generator::types::Kind;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, Token, braced, token};

impl Body<'_> {
    /// An expression that starts with a word.
    pub(super) fn named(&mut self, input: ParseStream<'_>) -> syn::Result<Local> {
        let word: Ident = input.parse()?;
        if input.peek(Token![::]) {
            let of = self.scope.type_named(&word)?;
            input.parse::<Token![::]>()?;
            if input.parse::<Option<Token![<]>>()?.is_some() {
                coefficient(input)?;
                input.parse::<Token![::]>()?;
            }
            let name: Ident = input.parse()?;
            let arguments = self.arguments(input)?;
            return Ok(
                self.push(Expression::Associated(of, name.to_string(), arguments), name.span())
            );
        }
        if input.peek(token::Brace) {
            return self.struct_literal(input, &word);
        }
        if input.peek(Token![!]) && !input.peek(Token![!=]) {
            return Err(Error::new(word.span(), "a fused function cannot call a macro"));
        }
        if !input.peek(token::Paren) {
            return self.value(&word);
        }
        let Some(index) = self.scope.earlier.iter().position(|it| *it == word.unraw()) else {
            let message = format!(
                "`{word}` is no earlier function of this invocation, and only those can be called"
            );
            return Err(Error::new(word.span(), message));
        };
        let arguments = self.arguments(input)?;
        Ok(self.push(Expression::Call(index, arguments), word.span()))
    }

    fn value(&mut self, word: &Ident) -> syn::Result<Local> {
        let name = word.unraw();
        if let Some(&(_, local)) = self.variables.iter().rfind(|(known, _)| *known == name) {
            return Ok(self.push(Expression::Variable(local), word.span()));
        }
        let Some((sign, blade)) = self.scope.blade(&name.to_string()) else {
            let message = format!(
                "`{word}` is no parameter, variable or blade: pass a value from outside as a parameter"
            );
            return Err(Error::new(word.span(), message));
        };
        Ok(self.push(Expression::Blade(sign, blade), word.span()))
    }

    /// `Point { x, y: 0, ..p }`.
    fn struct_literal(&mut self, input: ParseStream<'_>, word: &Ident) -> syn::Result<Local> {
        let id = self.scope.type_named(word)?;
        let of = &self.scope.types[id];
        if of.is_unit || of.kind == Kind::Number {
            let remedy = if of.is_unit {
                format!("`{word}::new_unchecked(..)`")
            } else {
                "a number".to_owned()
            };
            return Err(Error::new(
                word.span(),
                format!("`{word}` has no fields that can be written: use {remedy}"),
            ));
        }
        let list;
        braced!(list in input);
        let names = of.field_names();
        let mut fields: Vec<Option<Local>> = vec![None; names.len()];
        while !list.is_empty() && !list.peek(Token![..]) {
            let name: Ident = list.parse()?;
            let place = names.iter().position(|it| name.unraw() == it);
            let Some(place) = place.filter(|&place| fields[place].is_none()) else {
                let message =
                    format!("`{word}` has the fields `{}`, once each", names.join("`, `"));
                return Err(Error::new(name.span(), message));
            };
            let is_given = list.parse::<Option<Token![:]>>()?.is_some();
            fields[place] =
                Some(if is_given { self.binary(&list, 0)? } else { self.value(&name)? });
            separator(&list)?;
        }
        let mut base = None;
        if list.parse::<Option<Token![..]>>()?.is_some() {
            let value = self.binary(&list, 0)?;
            base = Some(self.push(Expression::Coerce(value, id), self.span_of(value)));
        }
        let field = |(given, name): (Option<Local>, &str)| {
            let inherited =
                || Some(self.push(Expression::Field(base?, name.to_owned()), word.span()));
            let missing =
                || Error::new(word.span(), format!("this `{word}` lacks its field `{name}`"));
            given.or_else(inherited).ok_or_else(missing)
        };
        let fields = fields.into_iter().zip(names).map(field).collect::<syn::Result<_>>()?;
        Ok(self.push(Expression::Struct(id, fields), word.span()))
    }
}
