//! One small expansion, kept in `snapshot/` as people read it, so that a review shows what a change does to it.
//!
//! `API=overwrite` rewrites it.

use super::{check_listing, description, expand};
use chevalley_generator::emit::listing;
use chevalley_generator::emit::shaders::{Language, Shader};
use chevalley_generator::model::Model;
use chevalley_generator::optimize::Optimized;
use quote::ToTokens;
use syn::{Expr, Item, Stmt};

const INPUT: &str = "p = 2, shaders = [wgsl]; fn turn_twice(r: Rotor, v: Vector) -> Vector { r.transform(r.transform(v)) }";

/// The other types repeat the patterns of this one.
const TYPE: &str = "Rotor";

fn is_kept(item: &mut Item) -> bool {
    match item {
        Item::Struct(it) => it.ident == TYPE,
        Item::Impl(it) => it.self_ty.to_token_stream().to_string().starts_with(TYPE),
        Item::Fn(it) => it.sig.to_token_stream().to_string().contains(TYPE),
        Item::Const(it) => {
            if let Expr::Block(impls) = &mut *it.expr {
                let statements = &mut impls.block.stmts;
                statements
                    .retain_mut(|it| if let Stmt::Item(it) = it { is_kept(it) } else { true });
            }
            it.ident != "WGSL"
        }
        _ => true,
    }
}

#[test]
fn the_rust_is_as_kept() {
    let mut file = syn::parse_file(&expand(INPUT)).unwrap();
    file.items.retain_mut(is_kept);
    check_listing("snapshot/plane.rs.txt", &prettyplease::unparse(&file));
}

#[test]
fn the_formulas_and_the_shader_are_as_kept() {
    let Ok(model) = Model::new(description(INPUT)) else { panic!() };
    let optimized = Optimized::of(&model);
    let all = listing(&model, &optimized);
    let kept: String = all.split_inclusive("\n\n").filter(|it| it.contains("(v0: Rotor")).collect();
    check_listing("snapshot/plane.txt", &kept);
    let Ok(shader) = Shader::new(&model, &optimized, Language::Wgsl, None) else { panic!() };
    check_listing("snapshot/plane.wgsl", &shader.text);
}
