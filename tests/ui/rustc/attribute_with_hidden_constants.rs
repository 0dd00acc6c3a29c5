#[chevalley::fused(chevalley::vga2)]
mod base {
    pub const COUNT: usize = 2;
    pub const GAIN: T = 2;
}

use base::*;

const COUNT: usize = 3;
const GAIN: f32 = 3.0;

#[chevalley::fused(chevalley::vga2)]
fn scaled(x: T) -> T {
    x * GAIN * COUNT as T
}

fn main() {
    let _ = scaled(GAIN);
}
