mod m0 {
    chevalley::clifford_algebra!(form = [[1, 0], [0]]);
}
mod m1 {
    chevalley::clifford_algebra!(form = [[1, 0], 1]);
}
mod m2 {
    chevalley::clifford_algebra!(form = [[]]);
}

fn main() {}
