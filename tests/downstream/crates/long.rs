//! A function with thousands of variables. With debug information, LLVM recurses on their scopes.

#[ga::fused(ga::vga2)]
#[jacobian(x)]
fn iterated(mut x: [T; 4]) -> [T; 4] {
    for _ in 0..200 {
        let [a, b, c, d] = x;
        x = [a * b + c, b * c - d, c * d + a, if a < d { d * a } else { b }];
    }
    x
}

fn main() {
    assert_eq!(iterated_jacobian([0.0_f64; 4]).0, iterated([0.0; 4]));
}
