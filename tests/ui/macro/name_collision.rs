mod m0 {
    chevalley::clifford_algebra!(p = 2; struct A { e1 } struct A { e2 } struct E1 { e1 } struct T { e1 } struct u8 { e1 } struct RotorFields { s });
}
mod m1 {
    chevalley::clifford_algebra!(p = 2; struct Vector { e1 } struct Rotor { s, e12 });
}

fn main() {}
