//! Tests that run the binary.

mod errors;
mod expressions;
mod files;
mod language;
#[cfg(unix)]
mod prompt;
mod transcripts;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

const BINARY: &str = env!("CARGO_BIN_EXE_chevalley");

#[derive(Debug)]
struct Ran {
    code: Option<i32>,
    out: String,
    error: String,
}

fn run_with(arguments: &[&str], input: &[u8]) -> Ran {
    let mut command = Command::new(BINARY);
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // It may end before it reads.
    _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, error] = [output.stdout, output.stderr]
        .map(|it| String::from_utf8(it).unwrap().trim_end().to_owned());
    Ran { code: output.status.code(), out, error }
}

#[track_caller]
fn output(arguments: &[&str]) -> String {
    let ran = run_with(arguments, b"");
    assert!(ran.code == Some(0) && ran.error.is_empty(), "{arguments:?}: {}", ran.error);
    ran.out
}

fn scratch(name: &str, bytes: &[u8]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().to_owned()
}
