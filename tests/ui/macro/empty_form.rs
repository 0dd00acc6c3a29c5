mod m0 {
    chevalley::clifford_algebra!(form = []);
}

fn main() {}
