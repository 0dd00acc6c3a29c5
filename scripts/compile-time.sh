#!/usr/bin/env bash
# Times `cargo check` of a crate that holds one invocation, with its dependencies already built and
# the default profile. Each figure is the best of five runs with no incremental cache to reuse.
# Fused functions over `pga3` are timed in the same way.
# Then times a cold debug build of a crate that uses `pga3`, and one of the first example, beside one that uses nalgebra.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
crate=${CARGO_TARGET_DIR:-$root/target}/compile-time
mkdir -p "$crate/src"
cp "$root/Cargo.lock" "$crate"
cat > "$crate/Cargo.toml" <<TOML
[package]
name = "one-invocation"
edition = "2024"
[dependencies]
chevalley = { path = "$root" }
[workspace]
TOML
cd "$crate"
export CARGO_TARGET_DIR=$crate/target
: > src/lib.rs
cargo check --quiet

over=0
# fastest CODE prints the seconds that its check takes.
fastest() {
    local best=999 seconds TIMEFORMAT=%R LC_ALL=C
    for _ in 1 2 3 4 5; do
        echo "$1" > src/lib.rs
        rm -rf target/debug/incremental/one_invocation-*
        seconds=$({ time cargo check --quiet 2>&3; } 3>&2 2>&1) || exit
        best=$(awk "BEGIN { print ($seconds < $best ? $seconds : $best) }")
    done
    echo "$best"
}

# measure LABEL BUDGET INPUT, with the budget in seconds or "-" for none.
measure() {
    local best
    best=$(fastest "chevalley::clifford_algebra! { $3 }")
    LC_ALL=C printf '%-22s %6.2f s   budget %s\n' "$1" "$best" "$2"
    if [ "$2" != - ] && awk "BEGIN { exit !($best > $2) }"; then over=1; fi
}

measure "(3,0,0)" - "p = 3"
measure "(3,0,1)" 0.7 "p = 3, q = 0, r = 1"
measure "(3,0,1), five types" 1.3 "p = 3, q = 0, r = 1;
    struct Point { x: e032, y: e013, z: e021, e123 = 1 }
    struct Direction { x: e032, y: e013, z: e021 }
    struct Bivector { e23, e31, e12, e01, e02, e03 }
    #[unit] struct Translation { s = 1, e01, e02, e03 }
    #[unit] struct Motor { s, e23, e31, e12, e0123, e01, e02, e03 }"
for n in 2 3 4 5; do measure "projective, ${n}D" - "p = $n, r = 1, geometry = projective"; done
for n in 2 3 4; do measure "conformal, ${n}D" - "p = $((n + 1)), q = 1, geometry = conformal"; done
measure "(4,1,0)" 2.5 "p = 4, q = 1"
measure "(3,3,0)" 8 "p = 3, q = 3"
# invocation FILE prints the input of the macro in an example.
invocation() { awk '/clifford_algebra! \{/ { end = $0; sub(/chevalley.*/, "}", end); next } end && $0 == end { exit } end' "$root/examples/$1"; }
measure "(5,3), conics" 3 "$(invocation conic.rs)"
measure "(8,2), tori" 3 "$(invocation support/double_conformal.rs)"
measure "(9,6), quadrics" 3 "$(invocation quadric.rs)"

sed -i.bak 's/" }$/", features = ["pga3"] }/' Cargo.toml
empty=$(fastest "")
plain=$(fastest "chevalley::clifford_algebra!(p = 3, r = 1);")
# attributes COUNT BUDGET, with the budget in invocations of (3,0,1).
attributes() {
    local best
    best=$(fastest "$(for n in $(seq "$1"); do
        echo "#[chevalley::fused(chevalley::pga3)] pub fn f$n(m: Motor, p: Point, q: Point, wall: Plane) -> Trivector {
            m.transform(p).join(Point { x: q.x + $n, ..q }).meet(wall)
        }"
    done)")
    awk "BEGIN { added = ($best - $empty) / ($plain - $empty)
        printf \"%-22s %6.2f s   adds %.2f of (3,0,1), budget $2\n\", \"$1 by the attribute\", $best, added
        exit added > $2 }" || over=1
}
attributes 1 0.3
attributes 100 6

sed -i.bak 's/"pga3"/"runtime"/' Cargo.toml
: > src/lib.rs
cargo check --quiet
measure "(8,2,0), fallback" - "p = 8, q = 2"
measure "(16,0,0), fallback" - "p = 16"

# cold DEPENDENCY CODE prints the seconds of `cargo build` from an empty target directory. A crate
# from a registry is never built incrementally, so this one is not either.
cold() {
    local TIMEFORMAT=%R LC_ALL=C
    printf '[package]\nname = "cold"\nedition = "2024"\n[dependencies]\n%s\n[workspace]\n' "$1" > Cargo.toml
    echo "$2" > src/lib.rs
    cp "$root/Cargo.lock" .
    cargo fetch --quiet
    rm -rf target
    { time CARGO_INCREMENTAL=0 cargo build --quiet 2>&3; } 3>&2 2>&1
}
ours=$(cold "chevalley = { path = \"$root\", features = [\"pga3\"] }" "use chevalley::pga3::{Motor, Point};
    pub fn f(a: Motor, b: Motor, p: Point) -> Point { a.slerp(a * b, 0.5).transform(p) }")
theirs=$(cold 'nalgebra = "0.35"' "use nalgebra::{Point3, UnitDualQuaternion as Motor};
    pub fn f(a: Motor<f32>, b: Motor<f32>, p: Point3<f32>) -> Point3<f32> { a.sclerp(&(a * b), 0.5) * p }")
rm -rf target
example=$(TIMEFORMAT=%R LC_ALL=C && cd "$root" && { time CARGO_INCREMENTAL=0 cargo run --quiet --example robot_arm >/dev/null 2>&3; } 3>&2 2>&1)
# ratio LABEL SECONDS BUDGET
ratio() {
    awk "BEGIN { printf \"%-22s %6.2f s   %.2f of nalgebra's, budget $3\n\", \"$1\", $2, $2 / $theirs
        exit $2 > $3 * $theirs }" || over=1
}
ratio "cold build with pga3" "$ours" 0.5
ratio "cold robot_arm" "$example" 1
exit $over
