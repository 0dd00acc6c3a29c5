mod bodies {
    chevalley::clifford_algebra! {
        p = 2;

        fn branch(t: T) -> T { if t > 0 { return t; } -t }
        fn remainder(t: T) -> T { t % 2 }
        fn cast(t: T) -> T { t as f32 }
        fn tuple(t: T) -> T { (t, t) }
        fn assignment(t: T) -> T { t *= 2; t }
        fn past_the_end(list: [T; 2]) -> T { let mut t = 0; for i in 0..=2 { t += list[i]; } t }
        fn semicolon(t: T) -> T { t; }
        fn empty(t: T) -> T {}
        fn outside(t: T) -> T { t * TAU }
        fn recursive(t: T) -> T { recursive(t) }
        fn in_a_macro(t: T) -> T { dbg!(t) }
        fn hidden_blade() -> Vector { 2e1 }
        fn suffix() -> T { 2.0_f32 }
        fn concrete(a: Vector<f32>) -> T { a.e1 }
        fn alias(a: Plane) -> T { a.e1 }
        fn missing_field() -> Vector { Vector { e1: 1 } }
        fn branch() -> T { 1 }
    }
}

mod generic {
    chevalley::clifford_algebra!(p = 2; fn f<T>(t: T) -> T { t });
}

mod no_result {
    chevalley::clifford_algebra!(p = 2; fn f(t: T) { t });
}

mod not_unrolled {
    chevalley::clifford_algebra!(p = 7; fn f(t: T) -> T { t });
}

fn main() {}
