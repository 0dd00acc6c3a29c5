mod m0 {
    chevalley::clifford_algebra!(form = [[1, 2], [5, 3]]; #[unit] struct Turn { s, e12 });
}

fn main() {}
