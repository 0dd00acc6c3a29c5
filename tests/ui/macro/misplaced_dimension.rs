mod m0 {
    chevalley::clifford_algebra!(p = 2, dimension = 2);
}
mod m1 {
    chevalley::clifford_algebra!(form = [1, 1], dimension = 3);
}
mod m2 {
    chevalley::clifford_algebra!(p = 7; struct Axis { e1 });
}

fn main() {}
