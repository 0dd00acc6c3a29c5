mod m0 {
    chevalley::clifford_algebra!(p = 3; struct Plane { e12, back: e21 } struct Axis { x: e1, x: e2 });
}

fn main() {}
