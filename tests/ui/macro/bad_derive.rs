mod unknown {
    chevalley::clifford_algebra!(p = 2, derive = [ndarray]);
}
mod irrational {
    chevalley::clifford_algebra!(form = [1, 2], derive = [nalgebra]);
}

mod twice {
    chevalley::clifford_algebra!(p = 2, derive = [serde, serde]);
}
mod large {
    chevalley::clifford_algebra!(p = 7, derive = [serde]);
}

fn main() {}
