mod m0 {
    chevalley::clifford_algebra!(form = [1, 1/0]);
}
mod m1 {
    chevalley::clifford_algebra!(form = [1, x]);
}
mod m2 {
    chevalley::clifford_algebra!(form = [1E40]);
}
mod m3 {
    chevalley::clifford_algebra!(form = [1f32]);
}
mod m4 {
    chevalley::clifford_algebra!(form = metric());
}

fn main() {}
