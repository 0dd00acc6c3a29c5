//! The macros that the attribute needs take no name that a program has.

mod flat {
    chevalley::clifford_algebra! {
        p = 2;

        fn line(a: Vector, b: Vector) -> Bivector { a ^ b }
        fn log(a: Vector) -> T { a.e1 }
    }

    pub const HERE: u32 = line!();
}

mod exported {
    // Both invocations have the same input, and one sees the names of the other.
    pub mod inner {
        #[allow(unused_imports)]
        use super::*;
        chevalley::clifford_algebra!(p = 2, export = true; fn write(a: Vector) -> T { a.e1 });
    }
    chevalley::clifford_algebra!(p = 2, export = true; fn write(a: Vector) -> T { a.e1 });
}

macro_rules! log {
    () => {
        7.0
    };
}

#[chevalley::fused(exported::inner)]
fn matches(a: Vector) -> T {
    exported::inner::write(a) + 1
}

#[chevalley::fused(exported::inner)]
fn column(column: Vector) -> T {
    matches(column)
}

#[test]
fn a_function_may_have_the_name_of_a_macro() {
    use flat::*;
    use std::fmt::Write;
    assert!(line!() > HERE && line(E1, E2) == E12 && log(E1) + log!() == 8.0);

    let mut text = String::new();
    {
        use exported::write;
        write!(text, "{} {}", write(exported::E1), column(exported::inner::E1)).unwrap();
    }
    assert!(matches!(text.as_str(), "1 2") && column!() > 0);
}

mod twins {
    macro_rules! twin {
        ($name:ident) => {
            pub mod $name {
                #[chevalley::fused(chevalley::vga2)]
                pub fn same(x: T) -> T {
                    x + 1
                }
            }
        };
    }
    twin!(first);
    twin!(second);

    #[chevalley::fused(chevalley::vga2)]
    pub fn same(v0: T, f0: T) -> T {
        first::same(v0) * second::same(f0)
    }
}

#[test]
fn equal_public_functions_can_stand_in_several_modules() {
    assert_eq!(twins::same(1, 2), 6);
}

/// Without their functions, the two have the same input.
mod constants {
    pub mod first {
        chevalley::clifford_algebra!(p = 2; fn id(x: T) -> T { x } const LOW: T = 2; const HIGH: T = 3;);
    }
    pub mod second {
        chevalley::clifford_algebra!(p = 2; const LOW: T = 2; const HIGH: T = 3;);
    }

    #[chevalley::fused(first)]
    fn low(x: T) -> T {
        LOW * x
    }

    #[chevalley::fused(second)]
    pub fn both(x: T) -> (T, T) {
        (low(x), HIGH * x)
    }
}

#[test]
fn constants_of_like_invocations_stay_apart() {
    assert_eq!(constants::both(constants::first::id(1)), (2, 3));
}

#[forbid(unused_imports)]
mod awkward {
    #[chevalley::fused(chevalley::vga2)]
    pub mod r#type {
        const _: () = assert!(size_of::<L>() == 4);

        pub struct L {
            pub n: N,
        }

        pub struct N {
            pub r#in: T,
        }

        pub fn r#fn(l: L) -> T {
            2 * l.n.r#in
        }
    }
}

#[test]
fn keywords_and_single_letters_are_names_too() {
    use awkward::r#type::{L, N, r#fn};
    assert_eq!(r#fn(L { n: N { r#in: 4 } }), 8);
}
