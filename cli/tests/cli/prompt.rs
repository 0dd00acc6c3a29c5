//! The prompt, through a pseudo-terminal.

use crate::{BINARY, scratch};
use rexpect::session::PtySession;
use std::io::Write;
use std::process::Command;

fn start(history: &str) -> PtySession {
    start_on("xterm", history)
}

fn start_on(terminal: &str, history: &str) -> PtySession {
    let mut command = Command::new(BINARY);
    command.env("CHEVALLEY_HISTORY", history).env("TERM", terminal).env_remove("NO_COLOR");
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

/// This takes minutes, so it is still running when the interrupt comes.
const SLOW: &str = "signature(16, 0); random(1, 2000) random(2, 2000) ^ inverse(random(3, 2000))";

fn begin(prompt: &mut PtySession, line: &str) {
    prompt.send_line(line).unwrap();
    prompt.exp_string("\x1b[?2004l").unwrap();
    std::thread::sleep(std::time::Duration::from_millis(300));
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

    begin(&mut prompt, &format!("velocity = 7; {SLOW}"));
    exchange(&mut prompt, "\x03", "interrupted");
    exchange(&mut prompt, "velocity velocity + dimension() + 100\r", "112");
    prompt.send_control('d').unwrap();
    prompt.exp_eof().unwrap();

    let mut prompt = start(&history);
    exchange(&mut prompt, "\x1b[A\r", "velocity**2 + 103");
}

/// How many workers there are of the prompt that has this history.
#[cfg(target_os = "linux")]
fn workers(history: &str) -> usize {
    let holds = |path: std::path::PathBuf, text: &str| {
        std::fs::read(path).is_ok_and(|it| String::from_utf8_lossy(&it).contains(text))
    };
    let all = std::fs::read_dir("/proc").unwrap().map(|it| it.unwrap().path());
    all.filter(|it| {
        holds(it.join("cmdline"), "prompt-worker") && holds(it.join("environ"), history)
    })
    .count()
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_ends_the_calculation_and_every_kind_of_value_outlives_it() {
    let history = scratch("interrupted", b"");
    let mut prompt = start(&history);
    let deep = format!("{}1{}", "[".repeat(90), "]".repeat(90));
    for line in [
        "old = a/(b + 1) e3; rounded = 0.1 + 0.2; kinds = [true, dimension(), exp]",
        &format!("deep = {deep}; form([[1, 2], [5, 3]]); modulus(7); residue = 10 e1"),
    ] {
        exchange(&mut prompt, &format!("{line}; 3 + 1\r"), "4");
    }
    begin(&mut prompt, &format!("modulus(0); {SLOW}"));
    assert_eq!(workers(&history), 1);
    exchange(&mut prompt, "\x03", "interrupted");
    assert_eq!(workers(&history), 0);

    exchange(&mut prompt, "residue e2\r", "6 + 3*e12");
    exchange(&mut prompt, "modulus(0); signature(3, 0); old e3\r", "a/(b + 1)\r");
    exchange(
        &mut prompt,
        "rounded; kinds; deep\r",
        &format!("0.30000000000000004\r\n[true, 3, exp]\r\n{deep}"),
    );

    exchange(&mut prompt, "tolerance(0.25); 3 + 1\r", "4");
    begin(&mut prompt, SLOW);
    exchange(&mut prompt, "\x03", "interrupted");
    exchange(&mut prompt, "is_near(1, 1.1)\r", "true");
}

#[test]
fn lines_that_arrive_together() {
    let mut prompt = start(&scratch("together", b""));
    exchange(&mut prompt, "x = 5\ry = 6\r1000 (x + y)\r", "11000");
}

#[test]
fn a_byte_in_another_encoding_loses_no_variable() {
    for terminal in ["xterm", "dumb"] {
        let mut prompt = start_on(terminal, &scratch("encoding", b""));
        for (keys, answer) in [
            (&b"x = 5; 100 x\r"[..], "500"),
            (b"x\xb2\r", "not UTF-8"),
            (b"x = \xe9 + 1\r", "not UTF-8"),
            (b"1000 x\r", "5000"),
        ] {
            prompt.process().get_file_handle().unwrap().write_all(keys).unwrap();
            prompt.exp_string(answer).unwrap();
            prompt.exp_string("> ").unwrap();
        }
    }
}

#[test]
fn a_dumb_terminal_has_a_history_and_no_colour() {
    let history = scratch("dumb", b"");
    let mut prompt = start_on("dumb", &history);
    prompt.send_line("1/0").unwrap();
    let shown = prompt.exp_string("denominator").unwrap() + &prompt.exp_string("> ").unwrap();
    assert!(shown.contains("error") && !shown.contains('\x1b'), "{shown:?}");
    assert!(std::fs::read_to_string(history).unwrap().contains("1/0"));
}

#[test]
fn a_long_calculation_shows_that_it_works_and_definitions_outlive_it() {
    let mut prompt = start(&scratch("working", b""));
    let setup = "complex(); generators([x, y, z]); f(a, b) = 7 a b; product(f); z1 = 0.5 i x";
    exchange(&mut prompt, &format!("{setup}; 3 + 1\r"), "4");
    begin(&mut prompt, SLOW);
    prompt.exp_string("working for 1 s").unwrap();
    exchange(&mut prompt, "\x03", "interrupted");
    exchange(&mut prompt, "z1 y + f(i, i)\r", "-7 + 3.5*i*xy");

    let mut command = Command::new(BINARY);
    command.args(["eval", SLOW]);
    rexpect::session::spawn_command(command, Some(60_000))
        .unwrap()
        .exp_string("working for 2 s")
        .unwrap();
}
