//! Every case as a ratio to its peer. The cases of a group take short turns, and each keeps its best
//! time, so that a busy machine slows them alike. An argument chooses groups by part of their name.

mod cases;

use std::time::{Duration, Instant};

const TIME_PER_CASE: Duration = Duration::from_millis(500);
const RUNS_PER_TURN: usize = 32;

fn main() {
    let filter = std::env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    for mut group in cases::all().into_iter().filter(|group| group.name.contains(&filter)) {
        let mut best = vec![f64::INFINITY; group.cases.len()];
        let deadline = Instant::now() + TIME_PER_CASE * group.cases.len() as u32;
        while Instant::now() < deadline {
            for (case, best) in group.cases.iter_mut().zip(&mut best) {
                let start = Instant::now();
                (0..RUNS_PER_TURN).for_each(|_| (case.run)());
                *best = best.min(start.elapsed().as_secs_f64());
            }
        }
        println!("{}", group.name);
        for (case, seconds) in group.cases.iter().zip(&best) {
            let nanoseconds = seconds * 1E9 / (RUNS_PER_TURN * cases::COUNT) as f64;
            println!("  {:30}{nanoseconds:9.2} ns {:6.2}", case.name, seconds / best[0]);
        }
    }
}
