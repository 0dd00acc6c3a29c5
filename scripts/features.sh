#!/usr/bin/env bash
# Builds the library with no feature, each alone, and all. Then builds a library that brings its own panic
# handler and no allocator, which fails if any feature but those in `needs_std` links std or alloc.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
needs_std=(-e animation -e glam027 -e num-dual -e rayon -e runtime)

features=$(sed -n '/^\[features\]/,/^\[dependencies\]/s/^\([a-z0-9_-]*\) = .*/\1/p' Cargo.toml)
for feature in "" $features "$features"; do
    cargo clippy --quiet --lib --features "$feature" -- -D warnings
done

crate=${CARGO_TARGET_DIR:-$root/target}/without-std
mkdir -p "$crate/src"
cp Cargo.lock "$crate"
cat > "$crate/Cargo.toml" <<TOML
[package]
name = "without-std"
edition = "2024"
[lib]
crate-type = ["staticlib"]
[profile.dev]
panic = "abort"
[dependencies]
chevalley = { path = "$root", features = [$(printf '"%s",' $(grep -vx "${needs_std[@]}" <<< "$features"))] }
chevalley-robot = { path = "$root/robot", default-features = false }
[workspace]
TOML
cat > "$crate/src/lib.rs" <<RUST
#![no_std]
pub use chevalley::{cga3, pga2, pga3, sta, vga2, vga3};
chevalley_robot::robot!("$root/robot/arm.urdf");

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
RUST
cargo check --quiet --manifest-path "$crate/Cargo.toml"

# glam's `libm` would change an engine's own results.
if cargo tree --all-features --edges no-dev --prefix none --format '{p} {f}' | grep -E '^(glam|bevy_math|nalgebra|simba) .*[ ,]libm'; then
    echo "a feature turns on another crate's \`libm\`" >&2 && exit 1
fi
