//! A line on the terminal that shows that a long calculation is still going.

use std::io::{IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// The characters that the line takes now.
static WIDTH: Mutex<usize> = Mutex::new(0);

/// Runs `work`. If standard error is a terminal, that shows the time from the first second on.
pub fn during<R>(work: impl FnOnce() -> R) -> R {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let result = std::thread::scope(|scope| {
        let (_running, ended) = channel::<()>();
        let count = move || {
            let is_running = |_: &u64| {
                ended.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout)
            };
            for seconds in (1..).take_while(is_running) {
                replace(&format!("working for {seconds} s: Ctrl-C stops it"), || ());
            }
        };
        // The calculation needs no such line.
        _ = std::thread::Builder::new().spawn_scoped(scope, count);
        work()
    });
    aside(|| result)
}

/// Takes the line away while `write` has the terminal.
pub fn aside<R>(write: impl FnOnce() -> R) -> R {
    replace("", write)
}

/// Spaces erase on a terminal that knows no escapes too.
fn replace<R>(line: &str, then: impl FnOnce() -> R) -> R {
    let mut width = WIDTH.lock().unwrap_or_else(PoisonError::into_inner);
    if *width + line.len() > 0 {
        _ = write!(std::io::stderr(), "\r{}\r{line}", " ".repeat(*width));
    }
    *width = line.len();
    then()
}
