//! Each line that ends in a comment fails to compile, with that text in its message.

mod a {
    ga::clifford_algebra!(p = 2, r = 1; struct Twist { e12, e01, e02 } struct Force { e12, e01, e02 });
}
mod b {
    ga::clifford_algebra!(p = 2, scalar = i32);
}
mod twins {
    ga::clifford_algebra!(p = 2; #[unit] struct World { s, e12 } #[unit] struct Body { s, e12 });
}
mod large {
    ga::clifford_algebra!(p = 7); // turn on the feature `runtime`
}
mod lopsided {
    ga::clifford_algebra!(form = [[1, 2], [5, 3]]);
}

pub fn mistakes(mut vector: a::Vector, twist: a::Twist) {
    let _ = a::E1 * b::E1; // no geometric product of
    let _ = (a::E1 + 1.0) ^ b::E1; // no outer product of
    let _ = a::E1.transform(b::E1); // cannot transform
    let _ = b::E1.transform(b::E1); // cannot transform
    let _ = a::E1 / b::E1; // cannot divide
    let _ = a::E1 + a::Vector::<f64>::e1(); // cannot add
    let _ = a::E1.grade::<4>(); // has no grade 4
    let _ = b::E1.inverse(); // this operation divides, and `i32` is not a `Field`
    let _ = b::E12.exp(); // this operation needs real numbers
    let _ = lopsided::E1.transform(lopsided::E2); // transform
    let _ = a::Force::from(twist); // Force
    let _ = a::Rotor::from(1.0 + a::E12); // Rotor
    let _ = twins::Body::from(twins::E12.exp()); // Body
    vector *= a::E1; // Vector
}

pub mod own {
    ga::clifford_algebra!(p = 2);

    pub fn write(rotor: &mut Rotor) {
        rotor.e12 = 2.0; // cannot assign
        rotor.0.e12 = 2.0; // cannot assign
    }
}

pub mod without_the_feature {
    ga::clifford_algebra!(p = 1, derive = [serde]); // turn on the feature `serde`
}
