//! Our time over that of other libraries: `cargo run --release`, in this directory.

mod kinematics;
#[expect(dead_code, reason = "the workspace's benchmarks use the rest")]
#[path = "../../benches/cases/timing.rs"]
mod timing;

fn main() {
    timing::report(vec![kinematics::group()]);
}
