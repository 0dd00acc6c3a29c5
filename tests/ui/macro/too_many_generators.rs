mod m0 {
    chevalley::clifford_algebra!(p = 9, q = 8, r = 0);
}
mod m1 {
    chevalley::clifford_algebra!(p = 99999999999999999999999999999999999999999);
}
mod m2 {
    chevalley::clifford_algebra!(form = measured(), dimension = 17);
}

fn main() {}
