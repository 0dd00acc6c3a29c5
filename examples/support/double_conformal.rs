//! The double conformal algebra (8,2): Easter and Hitzer, "Double conformal geometric algebra".

chevalley::clifford_algebra! {
    // Two conformal copies of space, each with three axes, an origin and a point at infinity.
    form = [
        [ 1,  0,  0,  0,  0,  0,  0,  0,  0,  0],
        [ 0,  1,  0,  0,  0,  0,  0,  0,  0,  0],
        [ 0,  0,  1,  0,  0,  0,  0,  0,  0,  0],
        [ 0,  0,  0,  0, -1,  0,  0,  0,  0,  0],
        [ 0,  0,  0, -1,  0,  0,  0,  0,  0,  0],
        [ 0,  0,  0,  0,  0,  1,  0,  0,  0,  0],
        [ 0,  0,  0,  0,  0,  0,  1,  0,  0,  0],
        [ 0,  0,  0,  0,  0,  0,  0,  1,  0,  0],
        [ 0,  0,  0,  0,  0,  0,  0,  0,  0, -1],
        [ 0,  0,  0,  0,  0,  0,  0,  0, -1,  0],
    ],
    generators = [e1, e2, e3, eo, ei, e4, e5, e6, ep, ej],
    scalar = f64;

    struct First { e1, e2, e3, eo, ei }
    struct Second { e4, e5, e6, ep, ej }
    /// A point or a surface. Their scalar product is a polynomial in the point, which vanishes on the surface.
    type Shape = First ^ Second;
    #[unit]
    struct FirstMotor { s, e23, e31, e12, e123i, e1i, e2i, e3i }
    #[unit]
    struct SecondMotor { s, e56, e64, e45, e456j, e4j, e5j, e6j }
    /// The same motion in both copies.
    #[unit]
    type Motor = FirstMotor * SecondMotor;

    fn point(x: T, y: T, z: T) -> Shape {
        let half = (x * x + y * y + z * z) / 2;
        First { e1: x, e2: y, e3: z, eo: 1, ei: half } ^ Second { e4: x, e5: y, e6: z, ep: 1, ej: half }
    }

    /// (x² + y² + z² + major² - minor²)² - 4 major² (x² + y²).
    fn torus(major: T, minor: T) -> Shape {
        let gap = major * major - minor * minor;
        ((2 * EP + gap * EJ) ^ (2 * EO + gap * EI)) - 4 * major * major * (E41 + E52)
    }

    /// (x / a)² + (y / b)² + (z / c)² - 1.
    fn ellipsoid(a: T, b: T, c: T) -> Shape {
        E41 / (a * a) + E52 / (b * b) + E63 / (c * c) - EJI
    }

    /// A turn about x, and then a shift.
    fn motion(angle: T, shift: [T; 3]) -> Motor {
        let [x, y, z] = shift;
        let first = (-((x * E1 + y * E2 + z * E3) ^ EI) / 2).exp() * (-angle / 2 * E23).exp();
        let second = (-((x * E4 + y * E5 + z * E6) ^ EJ) / 2).exp() * (-angle / 2 * E56).exp();
        first * second
    }
}
