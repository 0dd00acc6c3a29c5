//! The interactive prompt.

use crate::fault::{Fault, Report};
use crate::functions::FUNCTIONS;
use crate::lexer::Lexer;
use crate::output::{Format, print};
use crate::session::Session;
use crate::worker::Remote;
use rustyline::error::ReadlineError;
use rustyline::validate::{ValidationContext, ValidationResult};
use rustyline::{CompletionType, Config, Context, Editor};
use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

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
        let all = FUNCTIONS.names().map(str::to_owned).chain(self.0.iter().cloned());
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

pub fn run(session: &Session, format: Format) -> Result<(), Report> {
    let mut session = Remote::new(session)?;
    let refuse =
        |error: &dyn std::fmt::Display| Fault::new(format!("the terminal failed: {error}"));
    let config = Config::builder().completion_type(CompletionType::List).build();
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

    print("`help` lists the functions, and Ctrl-D leaves.")?;
    loop {
        editor.set_helper(Some(Names(session.variables().cloned().collect())));
        let line = match editor.readline("> ") {
            Ok(line) if !["quit", "exit"].contains(&line.trim()) => line,
            Ok(_) | Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Io(error)) if error.kind() == ErrorKind::InvalidData => {
                let message = "this line is not UTF-8, so it was dropped, as may be what was pasted after it: set the terminal's encoding to UTF-8";
                Report::from(Fault::new(message)).print();
                continue;
            }
            Err(error) => return Err(refuse(&error).into()),
        };
        // rustyline adds no line of its own accord on a dumb terminal.
        _ = editor.add_history_entry(&line).and_then(|_| editor.append_history(&history));
        is_interrupted.store(false, Ordering::Relaxed);
        if let Err(fault) =
            crate::progress::during(|| session.run(&line, format, &is_interrupted, print))
        {
            fault.within("", &line).print();
        }
    }
}
