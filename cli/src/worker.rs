//! The process that calculates for the prompt.
//!
//! No thread can be stopped in the middle of a product of long numbers, and a process can. So the
//! prompt keeps a saved copy of the session, ends the worker at Ctrl-C, and starts the next from that copy.

use crate::evaluate;
use crate::fault::Fault;
use crate::output::{Format, print};
use crate::session::Session;
use crate::value::Value;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// The hidden command that runs [`serve`].
pub const COMMAND: &str = "prompt-worker";

/// A session, or what a line has changed in it, as JSON that only a worker reads.
#[derive(Clone, Serialize, Deserialize)]
struct Saved {
    settings: String,
    variables: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct Request {
    /// Only a worker's first request has it.
    saved: Option<Saved>,
    line: String,
    format: Format,
}

#[derive(Serialize, Deserialize)]
struct Reply {
    changed: Saved,
    shown: Vec<String>,
    result: Result<(), Fault>,
}

/// A session whose calculations can be interrupted.
pub struct Remote {
    saved: Saved,
    worker: Option<Worker>,
}

impl Remote {
    pub fn new(session: &Session) -> Result<Self, Fault> {
        Ok(Self { saved: Saved::changes(session, &BTreeMap::new())?, worker: None })
    }

    pub fn variables(&self) -> impl Iterator<Item = &String> {
        self.saved.variables.keys()
    }

    /// Runs a line, and hands `show` each of its results. One that is interrupted changes nothing.
    pub fn run(
        &mut self,
        line: &str,
        format: Format,
        is_interrupted: &AtomicBool,
        show: impl Fn(&str) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let running = self.worker.take().and_then(Worker::if_running);
        let saved = running.is_none().then(|| self.saved.clone());
        let mut worker = running.map_or_else(Worker::start, Ok).map_err(failure)?;
        let request = Request { saved, line: line.to_owned(), format };
        let Reply { changed, shown, result } = worker.ask(&request, is_interrupted)?;
        self.worker = Some(worker);
        self.saved.settings = changed.settings;
        self.saved.variables.extend(changed.variables);
        shown.iter().try_for_each(|it| show(it)).and(result)
    }
}

/// Dropping it ends the process.
struct Worker {
    process: Child,
    replies: Receiver<String>,
}

impl Worker {
    fn start() -> io::Result<Self> {
        let mut command = Command::new(std::env::current_exe()?);
        let mut process =
            command.arg(COMMAND).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let output = process.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?;
        let (sender, replies) = channel();
        let mut lines = BufReader::new(output).lines().map_while(Result::ok);
        std::thread::Builder::new().spawn(move || lines.try_for_each(|it| sender.send(it)))?;
        Ok(Self { process, replies })
    }

    fn if_running(mut self) -> Option<Self> {
        matches!(self.process.try_wait(), Ok(None)).then_some(self)
    }

    fn ask(&mut self, request: &Request, is_interrupted: &AtomicBool) -> Result<Reply, Fault> {
        let request = encode(request)?;
        // A worker that cannot be written to has ended, which the wait for its reply shows.
        _ = self.process.stdin.as_mut().map(|input| writeln!(input, "{request}"));
        loop {
            let reply = self.replies.recv_timeout(Duration::from_millis(20));
            if is_interrupted.load(Ordering::Relaxed) {
                return Err(Fault::new("interrupted: the variables are as they were"));
            }
            match reply {
                Ok(reply) => return decode(&reply),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(self.process.wait().map_or_else(failure, failure));
                }
            }
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // It may have ended already.
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

/// The worker's side: answers each line of standard input with one of standard output.
pub fn serve() -> Result<(), Fault> {
    /// That of a main thread on Linux, which the limit on nesting is made for.
    const STACK: usize = 1 << 23;
    // Ctrl-C reaches both processes, and the prompt decides what it means.
    ctrlc::set_handler(|| {}).map_err(failure)?;
    let (sender, requests) = channel();
    // The input ends when the prompt does, however that came about, and so must a calculation.
    let listen = move || {
        _ = io::stdin().lines().map_while(Result::ok).try_for_each(|it| sender.send(it));
        std::process::exit(0)
    };
    std::thread::Builder::new().spawn(listen).map_err(failure)?;
    let answer_all = move || {
        let mut session = Session::new([0; 3])?;
        requests.iter().try_for_each(|it| print(&encode(&answer(&mut session, decode(&it)?)?)?))
    };
    let thread =
        std::thread::Builder::new().stack_size(STACK).spawn(answer_all).map_err(failure)?;
    thread.join().unwrap_or_else(|_| Err(failure("a panic")))
}

fn answer(session: &mut Session, Request { saved, line, format }: Request) -> Result<Reply, Fault> {
    if let Some(Saved { settings, variables }) = saved {
        session.restore(decode(&settings)?)?;
        for (name, value) in variables {
            session.variables.insert(name, decode(&value)?);
        }
    }
    let (before, mut shown) = (session.variables.clone(), Vec::new());
    let result = evaluate::run(session, &line, &mut |value| {
        shown.push(format.show(value));
        Ok(())
    });
    Ok(Reply { changed: Saved::changes(session, &before)?, shown, result })
}

impl Saved {
    fn changes(session: &Session, before: &BTreeMap<String, Rc<Value>>) -> Result<Self, Fault> {
        let all = session.variables.iter();
        let changed =
            all.filter(|(name, now)| before.get(*name).is_none_or(|it| !Rc::ptr_eq(it, now)));
        let variables = changed.map(|(name, value)| Ok((name.clone(), encode(value)?)));
        let variables = variables.collect::<Result<BTreeMap<String, String>, Fault>>()?;
        Ok(Self { settings: encode(&session.settings())?, variables })
    }
}

fn encode(value: &impl Serialize) -> Result<String, Fault> {
    serde_json::to_string(value).map_err(failure)
}

fn decode<T: DeserializeOwned>(json: &str) -> Result<T, Fault> {
    let mut reader = serde_json::Deserializer::from_str(json);
    // Lists nest deeper than serde_json allows, and have a limit of their own.
    reader.disable_recursion_limit();
    T::deserialize(&mut reader).map_err(failure)
}

fn failure(cause: impl std::fmt::Display) -> Fault {
    Fault::new(format!("the calculation failed, and changed nothing ({cause})"))
}
