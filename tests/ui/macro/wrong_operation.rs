chevalley::clifford_algebra! {
    p = 2;

    fn unknown_method(a: Vector) -> T { a.length() }
    fn optional(a: Vector) -> Vector { a.try_normalize() }
    fn unknown_field(a: Vector) -> T { a.x }
    fn no_such_grade(a: Vector) -> Nil { a.grade::<3>() }
    fn too_many(a: Vector) -> Vector { a.reverse(a) }
    fn on_numbers(t: T) -> T { t ^ t }
    fn of_a_number(t: T) -> T { t.cbrt() }
    fn not_a_number(a: Vector) -> Vector { Vector { e1: a, e2: 0 } }
}

fn main() {}
