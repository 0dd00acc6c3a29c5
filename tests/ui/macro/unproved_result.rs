chevalley::clifford_algebra! {
    p = 3, q = 0, r = 1;

    struct Point { x: e032, y: e013, z: e021, e123 = 1 }
    struct Twist { e23, e31, e12, e01, e02, e03 }
    struct Force { e01, e02, e03, e23, e31, e12 }
    #[unit]
    struct Either { s, e01 }

    fn too_wide(a: Vector, b: Vector) -> Bivector { a * b }
    fn weighted(p: Point, plane: Vector) -> Point { (p | plane) * plane }
    fn no_unit(a: Vector, b: Vector) -> Rotor { (a * b).normalize() }
    fn no_number(a: Vector) -> T { a }
    fn annotated(a: Vector) -> Vector { let b: Vector = a * E12; b }
    fn takes_a_twist(twist: Twist) -> T { twist.e12 }
    fn argument(a: Vector) -> T { takes_a_twist(a) }
    fn twin(force: Force) -> T { takes_a_twist(force) }
    // `s` is 1 or -1.
    fn one_of_two_signs(x: Either) -> Nil { x.s - 1 }
    fn null(a: Vector) -> Vector { a / (a ^ a).e12 }
}

fn main() {}
