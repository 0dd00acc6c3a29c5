mod m0 {
    chevalley::clifford_algebra!(p = 2, struct A { e1 });
}
mod m1 {
    chevalley::clifford_algebra!(p = 2; enum A { e1 });
}
mod m2 {
    chevalley::clifford_algebra!(p = 2; struct A<T> { e1 });
}
mod m3 {
    chevalley::clifford_algebra!(p = 2; struct A {});
}
mod m4 {
    chevalley::clifford_algebra!(p = 2; struct A { x: e1 = 1 });
}
mod m5 {
    chevalley::clifford_algebra!(p = 2; #[cfg(test)] struct A { e1 });
}
mod m6 {
    chevalley::clifford_algebra!(p = 2; pub(crate) struct A { e1 });
}

fn main() {}
