//! The prompt, through a pseudo-terminal.

use crate::{BINARY, scratch};
use rexpect::session::PtySession;
use std::process::Command;

fn start(history: &str) -> PtySession {
    let mut command = Command::new(BINARY);
    command.env("CHEVALLEY_HISTORY", history).env("TERM", "xterm").env_remove("NO_COLOR");
    let mut prompt = rexpect::session::spawn_command(command, Some(60_000)).unwrap();
    prompt.exp_string("> ").unwrap();
    prompt
}

/// It waits for the next prompt, as keys that come sooner would meet the terminal in another mode.
fn exchange(prompt: &mut PtySession, keys: &str, answer: &str) {
    prompt.send(keys).unwrap();
    prompt.flush().unwrap();
    prompt.exp_string(answer).unwrap();
    prompt.exp_string("\x1b[?2004h").unwrap();
}

#[test]
fn errors_and_interrupts_lose_no_variable() {
    let history = scratch("history", b"");
    let mut prompt = start(&history);
    exchange(&mut prompt, "velocity = 3 e1; 40 + 2\r", "42");
    exchange(&mut prompt, "velocity = 1/0\r", "\x1b[1;31merror");
    exchange(&mut prompt, "velocity = 5\x03", "\n");
    exchange(&mut prompt, "help left_con\t\r", "grade s - r");
    exchange(&mut prompt, "(velo\t +\re2) e1\r", "3 - e12");

    // This takes minutes, so it is still running when the interrupt comes.
    prompt.send("velocity = 7; signature(16, 0); random(1, 2000) random(2, 2000) ^ inverse(random(3, 2000))\r").unwrap();
    prompt.flush().unwrap();
    prompt.exp_string("\x1b[?2004l").unwrap();
    std::thread::sleep(std::time::Duration::from_millis(300));
    exchange(&mut prompt, "\x03", "interrupted");
    exchange(&mut prompt, "velocity velocity + dimension() + 100\r", "112");
    prompt.send_control('d').unwrap();
    prompt.exp_eof().unwrap();

    let mut prompt = start(&history);
    exchange(&mut prompt, "\x1b[A\r", "velocity**2 + 103");
}
