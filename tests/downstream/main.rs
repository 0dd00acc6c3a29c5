//! Builds small crates as a user would, to see what a test inside this one cannot: lints, editions,
//! a renamed dependency, and optimized code.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// A crate whose one source file is `crates/{source}.rs`, and which calls this library `ga`.
struct Downstream(PathBuf);

impl Downstream {
    fn new(source: &str, edition: &str, target: &str) -> Self {
        let name = format!("{source}_{edition}");
        let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream").join(&name);
        let path = format!("{ROOT}/tests/downstream/crates/{source}.rs");
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = {edition:?}\n\
             {target}\nname = {name:?}\npath = {path:?}\n\
             [dependencies]\nga = {{ package = \"chevalley\", path = {ROOT:?} }}\n\
             num-traits = {{ version = \"0.2\", default-features = false }}\n\
             [features]\nruntime = [\"ga/runtime\"]\n\
             derives = [\"ga/approx\", \"ga/bytemuck\", \"ga/serde\"]\n\
             [workspace]\n"
        );
        fs::create_dir_all(&directory).unwrap();
        fs::write(directory.join("Cargo.toml"), manifest).unwrap();
        fs::copy(format!("{ROOT}/Cargo.lock"), directory.join("Cargo.lock")).unwrap();
        Self(directory)
    }

    fn command(&self, subcommand: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command
            .args([subcommand, "--quiet", "--offline"])
            .args(arguments)
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", self.0.with_file_name("target"))
            .env("RUSTDOCFLAGS", "-D warnings")
            .env_remove("RUSTFLAGS");
        command
    }

    fn try_cargo(&self, subcommand: &str, arguments: &[&str]) -> Output {
        self.command(subcommand, arguments).output().unwrap()
    }

    fn cargo(&self, subcommand: &str, arguments: &[&str]) {
        let output = self.try_cargo(subcommand, arguments);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}

/// A minimal Rust install has no clippy. `.ci/run` makes sure that there is one.
fn strictest_check() -> &'static str {
    let clippy = Command::new(env!("CARGO")).args(["clippy", "--version"]).output();
    if clippy.is_ok_and(|it| it.status.success()) { "clippy" } else { "check" }
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn the_expansion_is_clean_under_strict_lints_in_both_editions() {
    let check = strictest_check();
    for edition in ["2021", "2024"] {
        Downstream::new("strict", edition, "[lib]").cargo(check, &[]);
        Downstream::new("strict", edition, "[lib]").cargo(check, &["--features=runtime,derives"]);
    }
    Downstream::new("strict", "2024", "[lib]").cargo("doc", &["--no-deps", "--features=runtime"]);
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn fused_functions_are_called_from_another_crate() {
    let targets = format!(
        "[lib]\nname = \"published\"\npath = \"{ROOT}/tests/downstream/crates/published.rs\"\n\
         [dependencies.robots]\npackage = \"chevalley-robot\"\npath = \"{ROOT}/robot\"\n\
         default-features = false\n[[bin]]"
    );
    for edition in ["2021", "2024"] {
        let both = Downstream::new("application", edition, &targets);
        fs::copy(format!("{ROOT}/robot/arm.urdf"), both.0.join("arm.urdf")).unwrap();
        both.cargo(strictest_check(), &["--features=ga/pga2"]);
        if edition == "2024" {
            both.cargo("doc", &["--no-deps", "--lib", "--features=ga/pga2"]);
            both.cargo("run", &["--release", "--features=ga/pga2"]);
        }
    }
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn long_functions_compile_with_debug_information() {
    let long = Downstream::new("long", "2024", "[[bin]]");
    long.cargo("rustc", &["--features=ga/vga2", "--", "-Cdebuginfo=2"]);
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn misuse_fails_to_compile_at_the_guilty_line() {
    let output =
        Downstream::new("misuse", "2024", "[lib]").try_cargo("check", &["--message-format=short"]);
    let errors = String::from_utf8(output.stderr).unwrap();
    for (line, number) in include_str!("crates/misuse.rs").lines().zip(1..) {
        let mut found =
            errors.lines().filter(|error| error.contains(&format!("misuse.rs:{number}:")));
        match line.split_once("; // ") {
            Some((_, expected)) => {
                assert!(found.any(|it| it.contains(expected)), "{line}\n{errors}")
            }
            None => assert_eq!(found.next(), None),
        }
    }
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn an_operation_that_divides_says_that_it_needs_a_field() {
    let output = Downstream::new("misuse", "2024", "[lib]").try_cargo("check", &[]);
    let errors = String::from_utf8(output.stderr).unwrap();
    let error = errors.split("\nerror").find(|it| it.contains("b::E1.transform(b::E1)")).unwrap();
    assert!(error.contains("a `Field` if the operation divides"), "{error}");
}

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn the_expansion_can_be_read_from_files() {
    let plane = Downstream::new("plane", "2024", "[lib]");
    let directory = plane.0.join(format!("generated-{}", std::process::id()));
    // The crate is built already, and the variable alone must make cargo look at it again.
    plane.cargo("check", &[]);
    let dump_to =
        |to: &Path| plane.command("check", &[]).env("CHEVALLEY_DUMP", to).output().unwrap();
    assert!(dump_to(&directory).status.success());

    let files: Vec<PathBuf> =
        fs::read_dir(&directory).unwrap().map(|it| it.unwrap().path()).collect();
    let read = |end: &str| {
        fs::read_to_string(files.iter().find(|it| it.to_str().unwrap().ends_with(end)).unwrap())
            .unwrap()
    };
    assert!(read("plane-1.rs").contains("pub struct Vector"));
    assert!(read("plane-1.txt").contains("turn_twice"));
    // These two come from one line of a `macro_rules!`.
    assert!(!read("plane-8.rs").contains("e123") && read("plane-8-2.rs").contains("e123"));
    fs::remove_dir_all(&directory).unwrap();

    let refusal = String::from_utf8(dump_to(Path::new("generated")).stderr).unwrap();
    assert!(refusal.contains("`CHEVALLEY_DUMP` needs a full path"), "{refusal}");
}

#[test]
#[ignore = "optimized builds are slow, so `.ci/run` runs this"]
fn simd_lanes_give_the_bits_of_scalar_code() {
    Downstream::new("lanes", "2024", "[[bin]]").cargo("run", &["--release"]);
}

#[test]
#[ignore = "optimized builds are slow, so `.ci/run` runs this"]
fn long_formulas_on_lanes_agree_with_single_numbers_and_call_no_intrinsic() {
    let kernels = Downstream::new("kernels", "2024", "[[bin]]");
    kernels.cargo("run", &["--release"]);
    // An intrinsic has a symbol only if some function was not inlined into its kernel.
    let name = format!("target/release/kernels_2024{}", env::consts::EXE_SUFFIX);
    let program = fs::read(kernels.0.parent().unwrap().join(name)).unwrap();
    let has = |text: &str| program.windows(text.len()).any(|it| it == text.as_bytes());
    assert!(!has("_mm256_"));
    if cfg!(all(target_arch = "x86_64", target_os = "linux")) {
        assert!(has("with_avx2"), "the program has no symbols");
    }
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[test]
#[ignore = "optimized builds are slow, so `.ci/run` runs this"]
fn optimized_products_have_no_jump_and_no_call() {
    let probes = Downstream::new("probes", "2024", "[lib]");
    // A fresh path makes cargo run rustc again.
    let listing = probes.0.join(format!("probes-{}.s", std::process::id()));
    let emit = format!("--emit=asm={}", listing.display());
    probes.cargo("rustc", &["--release", "--", &emit, "-Ccodegen-units=1"]);
    let assembly = fs::read_to_string(&listing).unwrap();
    fs::remove_file(listing).unwrap();

    let is_branch = |line: &str| {
        let mnemonic = line.split_whitespace().next().unwrap_or_default();
        ["j", "call", "b.", "cb", "tb"]
            .iter()
            .any(|it| mnemonic.starts_with(it) && mnemonic != "tbl")
            || ["b", "bl", "blr", "br"].contains(&mnemonic)
    };
    let is_multiply = |line: &str| line.contains("mul");
    let is_packed = |line: &str| line.contains("mulps") || line.contains(".4s");
    for algebra in ["pga", "sta"] {
        for operation in [
            "choose",
            "compose",
            "product",
            "move_vector",
            "move_bivector",
            "move_trivector",
            "meet",
            "invert",
        ] {
            let label = format!("{algebra}_{operation}:");
            let lines = assembly.lines().map(str::trim).skip_while(|line| !line.ends_with(&label));
            let body: Vec<&str> = lines.take_while(|line| !line.starts_with("ret")).collect();
            let listing = body.join("\n");
            assert!(body.iter().any(|line| is_multiply(line)), "{label} does nothing:\n{listing}");
            assert!(!body.iter().any(|line| is_branch(line)), "{label} branches:\n{listing}");
            if ["compose", "product"].contains(&operation) {
                let mut multiplies = body.iter().filter(|line| is_multiply(line));
                assert!(
                    multiplies.all(|line| is_packed(line)),
                    "{label} is not packed:\n{listing}"
                );
            }
        }
    }
}
