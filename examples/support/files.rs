//! Where the examples write their pictures.

use std::process::ExitCode;

/// Writes to the path that is the program's argument, if it has one.
pub fn save(extension: &str, contents: &[u8]) -> ExitCode {
    let Some(path) = std::env::args_os().nth(1).map(std::path::PathBuf::from) else {
        println!("For a picture, pass the name of a file that ends in .{extension}.");
        return ExitCode::SUCCESS;
    };
    let written = match path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension)) {
        true => std::fs::write(&path, contents).map_err(|error| error.to_string()),
        false => Err(format!("the name must end in .{extension}")),
    };
    written
        .inspect_err(|error| eprintln!("error: cannot write {}: {error}", path.display()))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
