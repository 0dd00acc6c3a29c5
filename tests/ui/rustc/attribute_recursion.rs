#[chevalley::fused(chevalley::pga3)]
fn even(x: T) -> T {
    odd(x)
}

#[chevalley::fused(chevalley::pga3)]
fn odd(x: T) -> T {
    even(x)
}

fn main() {}
