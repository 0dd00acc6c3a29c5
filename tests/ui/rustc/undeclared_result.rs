chevalley::clifford_algebra! {
    p = 8;
    struct Vector { e1, e2, e3, e4, e5, e6 }
    type Plane = Vector ^ Vector;
}

fn main() {
    let _ = E1.commutator(E12);
    let _ = E1.commutator(E2) ^ E3;
    let _ = E1.dual();
    let _ = E12.exp();
}
