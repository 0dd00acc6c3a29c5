//! The interactive prompt.

use crate::fault::{Fault, Report};
use crate::lexer::Lexer;
use crate::output::Format;
use crate::session::Session;
use crate::{evaluate, functions};
use rustyline::error::ReadlineError;
use rustyline::validate::{ValidationContext, ValidationResult};
use rustyline::{CompletionType, Config, Context, Editor};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// The names of the variables, for completion.
struct Names(Vec<String>);

impl rustyline::completion::Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..cursor]
            .trim_end_matches(|it: char| it.is_ascii_alphanumeric() || it == '_')
            .len();
        let all = functions::names().map(str::to_owned).chain(self.0.iter().cloned());
        Ok((start, all.filter(|it| it.starts_with(&line[start..cursor])).collect()))
    }
}

impl rustyline::validate::Validator for Names {
    fn validate(&self, input: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        // An empty line gives up, so that a forgotten bracket gets its error.
        let goes_on = Lexer::is_open(input.input()) && !input.input().ends_with('\n');
        Ok(if goes_on { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl rustyline::hint::Hinter for Names {
    type Hint = String;
}
impl rustyline::highlight::Highlighter for Names {}
impl rustyline::Helper for Names {}

pub fn run(mut session: Session, format: Format) -> Result<(), Report> {
    let refuse =
        |error: &dyn std::fmt::Display| Fault::new(format!("the terminal failed: {error}"));
    let config =
        Config::builder().completion_type(CompletionType::List).auto_add_history(true).build();
    let mut editor = Editor::with_config(config).map_err(|it| refuse(&it))?;
    let history = std::env::var_os("CHEVALLEY_HISTORY").map(PathBuf::from);
    let history = history
        .or_else(|| Some(std::env::home_dir()?.join(".chevalley_history")))
        .unwrap_or_default();
    // The prompt works without a history, which a first run never has.
    _ = editor.load_history(&history);
    let is_interrupted = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_interrupted);
    ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed)).map_err(|it| refuse(&it))?;

    crate::print("`help` lists the functions, and Ctrl-D leaves.")?;
    loop {
        editor.set_helper(Some(Names(session.variables.keys().cloned().collect())));
        let line = match editor.readline("> ") {
            Ok(line) if !["quit", "exit"].contains(&line.trim()) => line,
            Ok(_) | Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Interrupted) => continue,
            Err(error) => return Err(refuse(&error).into()),
        };
        _ = editor.append_history(&history);
        is_interrupted.store(false, Ordering::Relaxed);
        if let Err(fault) = answer(&mut session, &line, format, &is_interrupted) {
            fault.within("", &line).print();
        }
    }
}

/// The work is done on a copy of the session, by a thread that Ctrl-C can leave behind.
fn answer(
    session: &mut Session,
    line: &str,
    format: Format,
    is_interrupted: &AtomicBool,
) -> Result<(), Fault> {
    let ((sender, receiver), mut copy, text) = (channel(), session.clone(), line.to_owned());
    let work = move || {
        let mut shown = Vec::new();
        let result = evaluate::run(&mut copy, &text, &mut |value| {
            shown.push(format.show(value));
            Ok(())
        });
        _ = sender.send((copy, shown, result));
    };
    std::thread::Builder::new()
        .stack_size(1 << 23)
        .spawn(work)
        .map_err(|it| Fault::new(format!("cannot start: {it}")))?;
    while !is_interrupted.load(Ordering::Relaxed) {
        match receiver.recv_timeout(Duration::from_millis(20)) {
            Ok((changed, shown, result)) => {
                *session = changed;
                return shown.iter().try_for_each(|it| crate::print(it)).and(result);
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Fault::new("the calculation failed, and changed nothing"));
            }
        }
    }
    Err(Fault::new("interrupted: the variables are as they were"))
}
