#!/usr/bin/env bash
# Runs rustfmt and clippy on the methods of the geometries, which are no modules of any crate. Arguments go to rustfmt.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD

find macros/expander/geometry -name '*.rs' -exec rustfmt --edition 2024 "$@" {} +

crate=${CARGO_TARGET_DIR:-$root/target}/geometry
mkdir -p "$crate/src"
cp Cargo.lock "$crate"
cat > "$crate/Cargo.toml" <<TOML
[package]
name = "geometries"
edition = "2024"
[dependencies]
chevalley = { path = "$root" }
[workspace]
TOML
# Between them, these read every file.
cat > "$crate/src/lib.rs" <<RUST
pub mod vga2 { chevalley::clifford_algebra!(p = 2, geometry = __euclidean; struct Vector { x: e1, y: e2 } #[unit] struct Rotor { s, e12 }); }
pub mod pga2 { chevalley::clifford_algebra!(p = 2, r = 1, geometry = projective); }
pub mod pga3 { chevalley::clifford_algebra!(p = 3, r = 1, geometry = projective); }
pub mod pga4 { chevalley::clifford_algebra!(p = 4, r = 1, geometry = projective); }
pub mod cga2 { chevalley::clifford_algebra!(p = 3, q = 1, geometry = conformal); }
pub mod cga3 { chevalley::clifford_algebra!(p = 4, q = 1, geometry = conformal); }
pub mod cga4 { chevalley::clifford_algebra!(p = 5, q = 1, geometry = conformal); }
RUST
# The variable makes expansions include the files where they lie.
CHEVALLEY_INCLUDE_GEOMETRY=1 cargo clippy --quiet --manifest-path "$crate/Cargo.toml" -- -D warnings
