fn plain(x: f32) -> f32 {
    x
}

#[chevalley::fused(chevalley::pga3)]
fn doubled(x: T) -> T {
    2 * plain(x)
}

fn main() {
    println!("{}", doubled(plain(1.0)));
}
