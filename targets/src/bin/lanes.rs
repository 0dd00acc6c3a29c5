//! Products in this target's registers against scalar ones.

extern crate chevalley as ga;

#[path = "../../../tests/downstream/crates/lanes.rs"]
mod comparison;

use ga::__private::{Native, Register};

fn main() {
    let has_simd = cfg!(any(not(target_arch = "wasm32"), target_feature = "simd128"));
    assert_eq!(Native::IS_SIMD, has_simd);
    comparison::main();
}
