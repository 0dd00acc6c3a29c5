//! The manual. New users start with the [`tutorial`], and the [`glossary`] explains the terms.

/// A module for each page. Its examples are tested here if these features are on.
macro_rules! pages {
    ($($name:ident: $file:literal $(needs [$($feature:literal),*])?,)*) => {$(
        #[cfg(any(not(doctest), $(all($(feature = $feature),*))?))]
        #[doc = page!($file)]
        pub mod $name {
            // So that cargo sees a change to the page.
            const _: &str = include_str!(concat!("../", $file));
        }
    )*};
}

pages! {
    tutorial: "docs/tutorial.md" needs ["pga3", "glam"],
    glam_and_nalgebra: "docs/glam-and-nalgebra.md" needs ["pga3", "glam"],
    scale: "docs/scale.md" needs ["pga3", "glam"],
    linear_maps: "docs/linear-maps.md" needs ["pga3"],
    inertia: "docs/inertia.md" needs ["pga3"],
    geometry: "docs/geometry.md" needs ["pga2", "pga3"],
    skinning: "docs/skinning.md" needs ["pga3", "shaders"],
    conventions: "docs/conventions.md" needs ["pga3"],
    glossary: "docs/glossary.md" needs ["pga3"],
    fused: "docs/fused.md" needs ["pga2", "pga3"],
    shaders: "docs/shaders.md" needs ["pga3", "shaders"],
    derivatives: "docs/derivatives.md" needs ["pga2", "pga3"],
    large_algebras: "docs/large-algebras.md" needs [],
    lanes: "docs/lanes.md" needs [],
    functions: "docs/functions.md" needs [],
    matrices: "docs/matrices.md" needs ["runtime"],
    subspaces: "docs/subspaces.md" needs ["runtime"],
    names: "docs/names.md" needs ["runtime"],
    generated_code: "docs/generated-code.md" needs [],

    // These are tested as the docs of a module, of the macro, or of the package `engines`.
    animation: "docs/animation.md",
    batches: "docs/batches.md",
    cga3: "docs/cga3.md",
    engines: "docs/engines.md",
    estimation: "docs/estimation.md",
    frames: "docs/frames.md",
    pga2: "docs/pga2.md",
    pga3: "docs/pga3.md",
    sta: "docs/sta.md",
    the_macro: "docs/macro.md",
    vga2: "docs/vga2.md",
    vga3: "docs/vga3.md",

    // These have no examples that run.
    architecture: "ARCHITECTURE.md",
    extending: "docs/extending.md",
    performance: "docs/performance.md",
}
