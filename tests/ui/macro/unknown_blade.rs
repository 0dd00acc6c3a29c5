mod m0 {
    chevalley::clifford_algebra!(p = 3; struct Line { e12, x: e14, e22 });
}

fn main() {}
