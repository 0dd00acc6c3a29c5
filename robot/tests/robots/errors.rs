//! The macro, in a crate that is built as a user's would be.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

#[test]
#[ignore = "it runs cargo, which `.ci/run` has time for"]
fn errors_point_at_the_argument_and_an_edit_of_the_file_is_seen() {
    let (robot, user) =
        (env!("CARGO_MANIFEST_DIR"), Path::new(env!("CARGO_TARGET_TMPDIR")).join("robot-user"));
    fs::create_dir_all(user.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2021'\n[dependencies]\n\
         renamed = {{ package = 'chevalley-robot', path = {robot:?}, default-features = false }}\n[workspace]\n"
    );
    fs::write(user.join("Cargo.toml"), manifest).unwrap();
    fs::copy(format!("{robot}/../Cargo.lock"), user.join("Cargo.lock")).unwrap();
    let check = |file: &str, contents: &str| {
        fs::write(user.join(file), contents).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["check", "--quiet", "--offline", "--message-format=short"]).current_dir(&user);
        // The other crates that are built in tests keep their dependencies there.
        cargo.env("CARGO_TARGET_DIR", user.with_file_name("downstream").join("target"));
        String::from_utf8(cargo.output().unwrap().stderr).unwrap()
    };
    let source = |input: &str| format!("#![no_std]\nrenamed::robot!({input});");

    fs::write(user.join("arm.urdf"), super::ARM).unwrap();
    assert_eq!(check("src/lib.rs", &source(r#""arm.urdf""#)), "");
    let found = check("arm.urdf", &super::ARM.replace("0.42 0 0", "far"));
    assert!(
        found.starts_with("src/lib.rs:2:17: error: arm.urdf: line ")
            && found.contains("joint `elbow`"),
        "{found}"
    );

    let snake = (0..65).map(|it| {
        format!("<link name='{}'/><joint name='{it}' type='continuous'><parent link='{it}'/><child link='{0}'/></joint>", it + 1)
    });
    fs::write(
        user.join("snake.urdf"),
        format!("<robot><link name='0'/>{}</robot>", snake.collect::<String>()),
    )
    .unwrap();
    let cases = [
        (r#""snake.urdf""#, "2:17: error: snake.urdf: with over 256 links or 64 moving joints"),
        (r#""gone.urdf""#, "The path starts at the folder of Cargo.toml"),
        ("arm", "2:17: error: expected the path of a URDF file"),
        (r#""arm.urdf", flying"#, "2:29: error: expected `floating`, `gravity"),
        (r#""arm.urdf", gravity = [0, 1]"#, "2:39: error: gravity is three numbers"),
    ];
    for (input, expected) in cases {
        let found = check("src/lib.rs", &source(input));
        assert!(found.contains(expected), "{found}");
    }
}
