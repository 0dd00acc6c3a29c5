mod shapes {}

#[chevalley::fused(shapes)]
fn doubled(x: T) -> T {
    2 * x
}

fn main() {
    println!("{}", doubled(1.0));
}
