use chevalley::{pga3, vga2};

#[chevalley::fused(pga3)]
fn length(v: vga2::Vector) -> T {
    v.norm()
}

fn main() {}
