chevalley::clifford_algebra! {
    p = 2, r = 1, geometry = projective;

    fn crossing(a: Line, b: Line) -> Point { a.meet(b).to_point() }
    fn heading(u: Direction) -> Direction { u.try_normalize() }
    fn checked(m: Motor) -> Similarity { Similarity::try_new(m, 2) }
    fn gap(p: Point, m: Motor) -> T { p.distance(m) }
    fn between(p: Point) -> Point { p.lerp(p) }
    fn slopes(twist: Twist) -> [[T; 3]; 3] { twist.right_jacobian_inverse() }
    fn sum(twist: Twist, wrench: Wrench) -> Twist { twist + wrench }
    fn inside(s: Similarity) -> T { s.scale }
    fn spin(twist: Twist) -> T { twist.omega }
    fn hidden(twist: Twist) -> Bivector { twist.flat() }
    fn up() -> Direction { Direction::UP }
}

fn main() {}
