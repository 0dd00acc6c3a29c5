//! Fused functions that call the methods of a geometry, and take its plain structs.

use crate::{are_near, compile_glsl};
use bytemuck::{cast_slice, cast_slice_mut};
use chevalley_gpu::Gpu;

chevalley::clifford_algebra! {
    p = 3, r = 1, geometry = projective, shaders = [wgsl, glsl], derive = [bytemuck];

    fn swing(frame: Similarity, twist: Twist, p: Point) -> Wrench {
        let line = frame.transform(p).join(twist.velocity_at(p));
        let hit = line.meet(Plane::from_point_normal(Point::ORIGIN, twist.linear));
        let crossing: Point = hit / hit.e123;
        let away = Motor::from_axis_angle(twist.angular, twist.linear.angle(Direction::X)).transform(crossing - p);
        let grown = Similarity::new(twist.exp(), p.distance(line)) * frame;
        twist.bracket(Wrench::from(p & grown.transform(away.normalize_or_zero())))
    }

    #[jacobian(twist)]
    fn momentum(twist: Twist, half_sides: [T; 3]) -> Wrench { Inertia::from_box(half_sides, 1) * twist }
}

#[test]
fn they_agree_with_the_cpu() {
    compile_glsl("geometry.comp", "#version 430", GLSL, "layout(local_size_x = 1) in;");
    let entry = "@group(0) @binding(0) var<storage> frame: Similarity;
        @group(0) @binding(1) var<storage> twist: Twist;
        @group(0) @binding(2) var<storage, read_write> found: array<Wrench, 2>;
        @compute @workgroup_size(1) fn entry() {
            found[0] = swing(frame, twist, Point(1.0, 2.0, -0.5));
            found[1] = momentum_jacobian(twist, array(1.0, 0.5, 2.0)).item0;
        }";
    let twist: Twist = Twist::from_array([0.3, -0.8, 0.5, 1.0, 0.6, -0.4]);
    let (frame, mut found) = (Similarity::new((twist * -0.7).exp(), 1.5), [Wrench::<f32>::ZERO; 2]);
    let inputs: [&[u8]; 2] = [bytemuck::bytes_of(&frame), bytemuck::bytes_of(&twist)];
    Gpu::open()
        .unwrap()
        .run(&format!("{WGSL}{entry}"), 1, &inputs, cast_slice_mut(&mut found))
        .unwrap();
    let expected =
        [swing(frame, twist, Point::new(1.0, 2.0, -0.5)), momentum(twist, [1.0, 0.5, 2.0])];
    assert!(are_near(cast_slice(&expected), cast_slice(&found)), "{found:?} is not {expected:?}");
}
