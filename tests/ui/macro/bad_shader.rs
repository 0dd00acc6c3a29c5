mod unknown_language {
    chevalley::clifford_algebra!(p = 2, shaders = [hlsl]);
}

mod no_closed_form {
    chevalley::clifford_algebra!(p = 2, shaders = [wgsl]; fn f(x: Multivector) -> Multivector { (x * x).exp() * 2 });
}

mod out_of_range {
    chevalley::clifford_algebra!(form = [1E30, 1E30], shaders = [glsl]);
}

fn main() {}
