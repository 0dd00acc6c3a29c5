#[chevalley::fused(chevalley_ui_tests::flat)]
fn length(v: Vector) -> T {
    v.norm()
}

fn main() {
    println!("{}", length(chevalley_ui_tests::flat::E1));
}
