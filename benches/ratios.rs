//! Every case as a ratio to its peer.

mod cases;

fn main() {
    cases::timing::report(cases::all());
}
