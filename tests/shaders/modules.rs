//! The texts of fused modules, after an algebra's.

use super::{are_near, compile_glsl, glsl, wgsl};
use bytemuck::{cast_slice, cast_slice_mut};
use chevalley::pga3::{self, Plane, Point, Twist};
use chevalley_gpu::Gpu;

/// It has no text of its own.
#[chevalley::fused(pga3)]
mod common {
    pub struct Limits {
        pub low: T,
        pub high: T,
    }

    pub fn squashed(x: T, limits: Limits) -> (T, T) {
        (x.tanh().clamp(limits.low, limits.high), x.atan() / PI)
    }
}

#[chevalley::fused(pga3, shaders = [wgsl, glsl])]
mod camera {
    use super::common::{Limits, squashed};

    pub struct Lens {
        pub focal: T,
        pub drift: Twist,
    }

    pub struct Camera {
        pub pose: Motor,
        pub lens: Lens,
        pub is_on: bool,
    }

    struct Seen {
        point: Point,
    }

    fn seen(camera: Camera, point: Point) -> Seen {
        Seen { point: (camera.pose * camera.lens.drift.exp()).inverse().transform(point) }
    }

    pub fn project(camera: Camera, point: Point) -> (Point, T) {
        let point = seen(camera, point).point;
        let (depth, angle) = squashed(point.z, Limits { low: -0.9, high: 0.9 });
        (point, if camera.is_on { camera.lens.focal * depth } else { angle })
    }

    pub fn limited(x: T, limits: Limits) -> (T, T) {
        squashed(x, limits)
    }
}

/// It has the same tuples, private names and callees as `camera`, and takes that one's struct.
#[chevalley::fused(pga3, shaders = [wgsl, glsl])]
mod lights {
    use super::camera::{Camera, project};
    use super::common::{self, Limits};

    struct Seen {
        height: T,
    }

    fn seen(point: Point, floor: Plane) -> Seen {
        Seen { height: floor.signed_distance(point) }
    }

    pub fn lit(camera: Camera, point: Point, floor: Plane, sway: Twist) -> (Point, T) {
        let (point, depth) = project(camera, sway.exp().transform(point));
        (point, depth * seen(point, floor).height)
    }

    pub fn dimmed(x: T, limits: Limits) -> (T, T) {
        common::squashed(x / 2, limits)
    }
}

mod arm {
    chevalley_robot::robot!("../../robot/arm.urdf");
}

#[chevalley::fused(pga3, shaders = [wgsl, glsl])]
#[jacobian(q)]
#[hessian(q)]
fn miss(q: [T; arm::POSITIONS], goal: Motor) -> T {
    let error = Twist::from_motor(goal.inverse() * arm::tool::pose(&q));
    error.angular.length_squared() + error.linear.length_squared()
}

#[chevalley::fused(pga3, shaders = [wgsl, glsl])]
#[hessian(twist)]
fn height(twist: Twist) -> T {
    twist.exp().transform(Point::new(1, 2, 3)).z.tanh()
}

#[test]
fn any_number_of_them_are_valid_together() {
    let all = [
        (pga3::WGSL, pga3::GLSL),
        (pga3::Similarity::WGSL, pga3::Similarity::GLSL),
        (camera::WGSL, camera::GLSL),
        (lights::WGSL, lights::GLSL),
        (MISS_WGSL, MISS_GLSL),
        (HEIGHT_WGSL, HEIGHT_GLSL),
    ];
    for chosen in [&[0, 2][..], &[0, 2, 3], &[0, 4], &[0, 5], &[0, 5, 2, 4, 3, 1]] {
        let (in_wgsl, in_glsl): (String, String) = chosen.iter().map(|&it| all[it]).unzip();
        wgsl(&in_wgsl);
        compile_glsl("modules.comp", "#version 430", &in_glsl, "layout(local_size_x = 1) in;");
    }
    // naga's reader of GLSL refuses a tuple that holds an array, which a derivative is.
    glsl(&[pga3::GLSL, camera::GLSL, lights::GLSL].concat());
}

#[test]
fn a_struct_by_itself_has_a_text_too() {
    #[chevalley::fused(pga3, shaders = [wgsl])]
    struct Spin {
        twist: Twist,
    }
    #[chevalley::fused(pga3, shaders = [wgsl])]
    fn about(axis: Direction) -> Spin {
        Spin { twist: Twist { angular: axis, linear: axis } }
    }
    #[chevalley::fused(pga3, shaders = [wgsl])]
    fn rate(spin: Spin) -> T {
        spin.twist.angular.length()
    }
    let own = "fn own(it: Direction) -> f32 { let spin: Spin = about(it); return rate(spin); }";
    wgsl(&[pga3::WGSL, SPIN_WGSL, ABOUT_WGSL, RATE_WGSL, own].concat());
    assert_eq!(rate(about(pga3::Direction::<f32>::X)), 1.0);
}

#[test]
fn public_names_stay_and_the_others_take_a_prefix() {
    let module = wgsl(&[pga3::WGSL, camera::WGSL, lights::WGSL].concat());
    let types = module.types.iter().filter_map(|it| it.1.name.as_deref());
    let functions = module.functions.iter().filter_map(|it| it.1.name.as_deref());
    let names: Vec<&str> = types.chain(functions).collect();
    for name in ["Camera", "Lens", "project", "lit", "camera_TuplePointT", "lights_TuplePointT"] {
        assert!(names.contains(&name), "{name}");
    }
    for name in ["seen", "squashed", "Seen", "TuplePointT", "lights_Camera"] {
        assert!(!names.contains(&name), "{name}");
    }
}

fn on_the_device<const N: usize>(texts: &[&str], statements: &str, given: &[f32]) -> [f32; N] {
    let source = format!(
        "{}{}
        @group(0) @binding(0) var<storage> x: array<f32>;
        @group(0) @binding(1) var<storage, read_write> found: array<f32>;
        @compute @workgroup_size(1) fn entry() {{ {statements} }}",
        pga3::WGSL,
        texts.concat()
    );
    let mut found = [f32::NAN; N];
    let gpu = Gpu::open().unwrap();
    gpu.run(&source, 1, &[cast_slice(given)], cast_slice_mut(&mut found)).unwrap();
    found
}

const SIX: [f32; 6] = [0.3, 1.2, -1.5, 0.4, 0.8, -0.2];

#[test]
fn structs_of_another_module_agree_with_the_cpu() {
    let twist = Twist::from_array(SIX);
    let statements = "
        let a = Direction(x[0], x[1], x[2]); let b = Direction(x[3], x[4], x[5]);
        let pose = Motor(x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13]);
        let camera = Camera(pose, Lens(2.0, camera_Twist(a, b)), x[14] > 0.0);
        let it = lit(camera, Point(1.0, 2.0, 3.0), Vector(1.0, 1.0, 1.0, 1.0), lights_Twist(a, b));
        found[0] = it.item0.x; found[1] = it.item0.z; found[2] = it.item1;";
    for is_on in [false, true] {
        let (pose, lens) = ((twist * 0.5).exp(), camera::Lens { focal: 2.0, drift: twist });
        let (point, floor) = (Point::new(1.0, 2.0, 3.0), Plane::from_array([1.0; 4]));
        let (point, depth) = lights::lit(camera::Camera { pose, lens, is_on }, point, floor, twist);
        let given = [&SIX[..], &pose.to_array(), &[f32::from(is_on)]].concat();
        let found: [f32; 3] = on_the_device(&[camera::WGSL, lights::WGSL], statements, &given);
        assert!(are_near(&[point.x, point.z, depth], &found), "{found:?}");
    }
}

#[test]
fn tanh_and_atan_hold_at_any_size() {
    let statements = "let it = limited(x[0], camera_Limits(-2.0, 2.0));
        found[0] = it.item0; found[1] = it.item1;";
    for x in [0.0, 1E-20, -0.4, 3.0, 100.0, -1E30] {
        let found: [f32; 2] = on_the_device(&[camera::WGSL], statements, &[x]);
        assert!(are_near(&[x.tanh(), x.atan() / std::f32::consts::PI], &found), "{x}: {found:?}");
    }
}

/// Writes the value, the gradient and the second derivatives of `it`.
const WRITE_HESSIAN: &str = "var all = it; found[0] = all.item0;
    for (var i = 0; i < 6; i++) {
        found[1 + i] = all.item1[i];
        for (var j = 0; j < 6; j++) { found[7 + 6 * i + j] = all.item2[i][j]; }
    }";

fn flattened((value, gradient, second): (f32, [f32; 6], [[f32; 6]; 6])) -> Vec<f32> {
    [&[value][..], &gradient, second.as_flattened()].concat()
}

#[test]
fn the_hessian_of_a_cost_on_a_robot_agrees_with_the_cpu() {
    let statements = format!(
        "let goal = Motor(x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13]);
        let it = miss_hessian(array(x[0], x[1], x[2], x[3], x[4], x[5]), goal); {WRITE_HESSIAN}"
    );
    // The second goal is reached, where the logarithm has no axis.
    for goal in [[0.1; 6], SIX].map(|it| arm::tool::pose(&it)) {
        let given = [&SIX[..], &goal.to_array()].concat();
        let found: [f32; 43] = on_the_device(&[MISS_WGSL], &statements, &given);
        assert!(are_near(&flattened(miss_hessian(SIX, goal)), &found), "{found:?}");
    }
}

#[test]
fn the_hessian_of_an_exponential_agrees_with_the_cpu() {
    let statements = format!(
        "let twist = height_Twist(Direction(x[0], x[1], x[2]), Direction(x[3], x[4], x[5]));
        let it = height_hessian(twist); {WRITE_HESSIAN}"
    );
    for size in [0.0, 1E-4, 0.2, 1.0] {
        let given = SIX.map(|it| it * size);
        let found: [f32; 43] = on_the_device(&[HEIGHT_WGSL], &statements, &given);
        assert!(are_near(&flattened(height_hessian(Twist::from_array(given))), &found), "{size}");
    }
}
