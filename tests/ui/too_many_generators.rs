mod m0 {
    chevalley::clifford_algebra!(p = 4, q = 3, r = 0);
}
mod m1 {
    chevalley::clifford_algebra!(p = 99999999999999999999999999999999999999999);
}
mod m2 {
    chevalley::clifford_algebra!(form = [1, 1, 1, 1, 1, 1, 1]);
}

fn main() {}
