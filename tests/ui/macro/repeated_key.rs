mod m0 {
    chevalley::clifford_algebra!(p = 3, q = 1, p = 2);
}
mod m1 {
    chevalley::clifford_algebra!(p = 2, form = [1, 1]);
}

fn main() {}
