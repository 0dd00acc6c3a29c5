mod plane {
    chevalley::clifford_algebra!(p = 2);
}
mod space {
    chevalley::clifford_algebra!(p = 3);
}

fn main() {
    let _ = plane::E1 * space::E1;
}
