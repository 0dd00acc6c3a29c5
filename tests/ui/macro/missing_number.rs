mod m0 {
    chevalley::clifford_algebra!(p = , q = 1);
}
mod m1 {
    chevalley::clifford_algebra!(p);
}
mod m2 {
    chevalley::clifford_algebra!(p = N);
}
mod m3 {
    chevalley::clifford_algebra!(p = 1.5);
}
mod m4 {
    chevalley::clifford_algebra!(p = 1 q = 1);
}

fn main() {}
