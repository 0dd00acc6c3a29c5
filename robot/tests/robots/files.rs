use super::ARM;
use chevalley_robot::{Error, Robot};

fn error(text: &str) -> String {
    Robot::<f64>::from_urdf(text).unwrap_err().to_string()
}

#[test]
fn each_fault_names_its_element() {
    let joint = |name: &str, parent: &str, child: &str| {
        format!(
            r#"<joint name="{name}" type="fixed"><parent link="{parent}"/><child link="{child}"/></joint></robot>"#
        )
    };
    let cases = [
        (
            "</robot>",
            joint("strut", "base", "hand"),
            "link `hand` is the child of both joint `twist` and joint `strut`",
        ),
        ("</robot>", joint("ring", "tool", "base"), "the joints above link `base` form a loop"),
        ("</robot>", joint("pan", "a", "b"), "more than one joint `pan`"),
        ("</robot>", joint("x", "tool", "gone"), "joint `x`: there is no link `gone`"),
        (
            "</robot>",
            r#"<link name="stray"/></robot>"#.into(),
            "links `base` and `stray` are both roots",
        ),
        ("</robot>", r#"<link name="hand"/></robot>"#.into(), "more than one link `hand`"),
        ("</robot>", "<link/></robot>".into(), "`<link>`: `name` is missing"),
        (
            "</robot>",
            r#"<xacro:include filename="x"/></robot>"#.into(),
            "`<include>`: this is a xacro file",
        ),
        ("</robot>", String::new(), "no valid XML"),
        ("0.42 0 0", "${length} 0 0".into(), "`<origin>` of joint `elbow`: this is a xacro file"),
        ("0.42 0 0", "0,42 0 0".into(), r#"`xyz` is "0,42 0 0", and not 3 finite numbers"#),
        ("0.42 0 0", "0.42 0".into(), "not 3 finite numbers"),
        ("0.42 0 0", "nan 0 0".into(), "not 3 finite numbers"),
        (
            "0.42 0 0",
            r#"0 0 0"/><origin xyz="1 0 0"#.into(),
            "`<origin>` of joint `elbow`: there is more than one",
        ),
        (r#"xyz="0 1 0""#, r#"xyz="0 0 0""#.into(), "`<axis>` of joint `bend`: the axis is zero"),
        (
            r#"value="4""#,
            r#"value="-4""#.into(),
            "`<mass>` of link `upper_arm`: the mass is negative",
        ),
        (
            r#"lower="-0.5""#,
            r#"lower="5""#.into(),
            "`<limit>` of joint `lift`: there is no position",
        ),
        ("continuous", "planar".into(), "joint `roll`: the type `planar` is not"),
        (r#"<child link="wrist"/>"#, String::new(), "joint `roll`: `<child>` is missing"),
        (
            r#"<axis xyz="0 1 0"/>"#,
            r#"<mimic joint="bend"/>"#.into(),
            "joint `bend`: the joints that it mimics form a loop",
        ),
        (
            r#"<axis xyz="0 1 0"/>"#,
            r#"<mimic joint="flange"/>"#.into(),
            "mimics `flange`, which is fixed",
        ),
        (
            r#"<axis xyz="0 1 0"/>"#,
            r#"<mimic joint="gone"/>"#.into(),
            "mimics `gone`, which is no joint",
        ),
    ];
    for (old, new, expected) in cases {
        let found = error(&ARM.replacen(old, &new, 1));
        assert!(found.contains(expected), "{found}");
    }
    assert_eq!(
        error("\n\n<?xml version='1.0'?>\n<sdf/>"),
        "line 4, `<sdf>`: a URDF file starts with `<robot>`"
    );
    assert_eq!(error("<robot/>"), "the robot has no link");
}

#[test]
fn oversized_files_are_refused() {
    assert_eq!(error(&" ".repeat(9 << 20)), "the file has over 8 MiB");
    assert!(
        error(&format!("<robot>{}</robot>", "<link name='a'/>".repeat(2000)))
            .contains("over 1024 links")
    );
    assert!(error(&format!("<robot>{}", "<a>".repeat(500_000))).contains("deep"));
}

#[test]
fn a_joint_that_moves_no_mass_and_wrong_arguments_are_errors() {
    let robot =
        Robot::<f64>::from_urdf(&ARM.replace(r#"type="fixed""#, r#"type="continuous""#)).unwrap();
    let zero = [0.0; 7];
    assert_eq!(robot.forward_dynamics(&zero, &zero, &zero), Err(Error::Singular));
    assert_eq!(
        robot.inverse_dynamics(&zero, &zero[1..], &zero),
        Err(Error::Length { of: "velocity", found: 6, expected: 7 })
    );
    assert_eq!(robot.jacobian(8, &zero), Err(Error::NoSuchLink { link: 8, links: 8 }));
    assert_eq!(robot.link("foot").unwrap_err().to_string(), "the robot has no link `foot`");
    assert!(robot.external_torques(&zero, &[]).is_err() && robot.link_poses(&[]).is_err());

    let stone = Robot::<f64>::from_urdf("<robot><link name='stone'/></robot>").unwrap();
    assert_eq!(stone.forward_dynamics(&[], &[], &[]), Ok(Vec::new()));
}

#[test]
fn what_other_readers_forgive_is_read() {
    let lax = ARM
        .replace("<robot ", "<!------ made with xacro --inorder ------>\n<robot\n")
        .replace("</robot>", "<gazebo><sensor:camera/></gazebo></robot>")
        .replace(r#"<link name="tool"/>"#, r#"<link name="tool"><inertial/></link>"#);
    let [found, expected] =
        [&lax, ARM].map(|it| Robot::<f64>::from_urdf(it).unwrap().mass_matrix(&[0.5; 6]));
    assert_eq!(found, expected);
}

mod top {
    chevalley_robot::robot!("tests/robots/top.urdf");
}

#[test]
fn an_inertia_that_is_only_rounding_is_singular() {
    let top = Robot::<f64>::from_urdf(include_str!("top.urdf")).unwrap();
    assert_eq!(top.forward_dynamics(&[0.3], &[0.0], &[1.0]), Err(Error::Singular));
    assert!(top::forward_dynamics(&[0.3_f64], &[0.0], &[1.0])[0].is_nan());

    // The root has no mass, so it can turn against the first joint for nothing.
    let rootless = ARM.replace("<link name=\"base\">", "<link name='root'/><link name='base'>").replace(
        "</robot>",
        "<joint name='hinge' type='continuous'><parent link='root'/><child link='base'/><origin xyz='0.1 0.2 0.3'/></joint></robot>",
    );
    let robot = Robot::<f64>::from_urdf(&rootless).unwrap().floating();
    let [q, v, torques, _] = super::state(&robot, 1);
    assert_eq!(robot.forward_dynamics(&q, &v, &torques), Err(Error::Singular));
}
