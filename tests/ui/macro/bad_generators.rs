mod m0 {
    chevalley::clifford_algebra!(p = 2, generators = [x]);
}
mod m1 {
    chevalley::clifford_algebra!(p = 2, generators = [x, X]);
}
mod m2 {
    chevalley::clifford_algebra!(p = 2, generators = [r, s]);
}
mod m3 {
    chevalley::clifford_algebra!(p = 2, generators = [i, f]);
}
mod m4 {
    chevalley::clifford_algebra!(p = 3, generators = [e, x, p]);
}

fn main() {}
