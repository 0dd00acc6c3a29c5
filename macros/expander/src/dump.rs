//! Writes what was generated to files, if `CHEVALLEY_DUMP` names a directory.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};
use std::{env, fs};

const VARIABLE: &str = "CHEVALLEY_DUMP";

pub struct Dump {
    directory: PathBuf,
    /// The crate, the file and the line of the invocation.
    stem: String,
}

impl Dump {
    /// The `input` starts at `start`.
    pub fn if_asked(start: Option<Span>, input: &TokenStream) -> Option<Self> {
        let directory = PathBuf::from(env::var_os(VARIABLE).filter(|it| !it.is_empty())?);
        let start = start?.unwrap();
        let (krate, file) = (env::var("CARGO_CRATE_NAME").unwrap_or_default(), start.file());
        let file = file.trim_end_matches(".rs").replace('\\', "/");
        let within = file.rsplit_once("src/").map_or(file.as_str(), |it| it.1);
        let stem = format!("{krate}-{within}-{}", start.line());
        let stem = stem.replace(|it: char| !it.is_alphanumeric() && it != '_', "-");
        Some(Self { directory, stem: distinct(stem, input.to_string()) })
    }

    /// An item that makes cargo expand the invocation again when the variable changes.
    pub fn watcher() -> TokenStream {
        quote!(
            const _: ::core::option::Option<&str> = ::core::option_env!(#VARIABLE);
        )
    }

    pub fn formulas(&self, listing: &str) -> syn::Result<()> {
        self.write("txt", listing).map(drop)
    }

    pub fn rust(&self, items: &TokenStream) -> syn::Result<()> {
        // `$crate` is no path outside a macro.
        let path = self.write("rs", &items.to_string().replace("$crate", "chevalley"))?;
        // Without rustfmt the file is complete, only harder to read.
        let _ = Command::new("rustfmt")
            .args(["--edition", "2024"])
            .arg(path)
            .stderr(Stdio::null())
            .status();
        Ok(())
    }

    fn write(&self, extension: &str, text: &str) -> syn::Result<PathBuf> {
        let refuse =
            |problem: String| syn::Error::new(Span::call_site(), format!("`{VARIABLE}` {problem}"));
        // Each crate is compiled in a directory of its own, which may be in cargo's cache.
        if !Path::is_absolute(&self.directory) {
            return Err(refuse("needs a full path, such as \"$PWD/target/generated\"".to_owned()));
        }
        let path = self.directory.join(format!("{}.{extension}", self.stem));
        let written = fs::create_dir_all(&self.directory).and_then(|()| fs::write(&path, text));
        written.map_err(|error| {
            refuse(format!("leads to {}, which cannot be written: {error}", path.display()))
        })?;
        Ok(path)
    }
}

/// Invocations inside a user's `macro_rules!` share their line, so the later ones get a number.
fn distinct(stem: String, input: String) -> String {
    static SEEN: Mutex<Vec<(String, String)>> = Mutex::new(Vec::new());
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = (stem, input);
    if !seen.contains(&entry) {
        seen.push(entry.clone());
    }
    match seen.iter().take_while(|it| **it != entry).filter(|it| it.0 == entry.0).count() {
        0 => entry.0,
        earlier => format!("{}-{}", entry.0, earlier + 1),
    }
}
