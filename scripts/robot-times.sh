#!/usr/bin/env bash
# Usage: robot-times.sh ROBOT.urdf LINK [PEER..]
# Times `cargo check` of a crate that compiles the robot, and then its functions. LINK is the module whose Jacobian is timed.
# PEER is a command that prints its own times, as `robot-times.rs` says.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
crate=${CARGO_TARGET_DIR:-$root/target}/robot-times
mkdir -p "$crate/src"
cp "$root/Cargo.lock" "$crate"
cat "$1" > "$crate/robot.urdf"
cat > "$crate/Cargo.toml" <<TOML
[package]
name = "timed-robot"
edition = "2024"
[[bin]]
name = "times"
path = "$root/scripts/robot-times.rs"
[dependencies]
chevalley = { path = "$root", features = ["pga3"] }
chevalley-robot = { path = "$root/robot" }
fastrand = "2.5"
[workspace]
TOML
run() { CARGO_TARGET_DIR=$crate/target cargo "$1" --quiet --manifest-path "$crate/Cargo.toml" "${@:2}"; }

: > "$crate/src/lib.rs"
run check --lib
rm -rf "$crate"/target/debug/incremental/timed_robot-*
cat > "$crate/src/lib.rs" <<RUST
chevalley_robot::robot!("robot.urdf", export = true);
pub use $2 as tip;
pub const TEXT: &str = include_str!("../robot.urdf");
RUST
TIMEFORMAT='cargo check takes %R s'
time run check --lib
run run --release -- "${@:3}"
