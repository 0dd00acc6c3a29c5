mod unknown {
    chevalley::clifford_algebra!(p = 2, derive = [ndarray]);
}
mod irrational {
    chevalley::clifford_algebra!(form = [1, 2], derive = [nalgebra]);
}

fn main() {}
