struct Scalar {
    s: f32,
}

struct Vector {
    e1: f32,
    e2: f32,
}

struct Bivector {
    e12: f32,
}

struct Even {
    s: f32,
    e12: f32,
}

struct Odd {
    e1: f32,
    e2: f32,
}

struct Multivector {
    s: f32,
    e1: f32,
    e2: f32,
    e12: f32,
}

struct Rotor {
    s: f32,
    e12: f32,
}

fn vector_reverse(a: Vector) -> Vector {
    return Vector(a.e1, a.e2);
}

fn ga_inverse_root(a: f32) -> f32 {
    return inverseSqrt(abs(a));
}

fn vector_normalize(a: Vector) -> Vector {
    let t6 = ga_inverse_root(a.e1 * a.e1 + a.e2 * a.e2);
    return Vector(a.e1 * t6, a.e2 * t6);
}

fn ga_abs(a: f32) -> f32 {
    return abs(a);
}

fn ga_sqrt(a: f32) -> f32 {
    return sqrt(a);
}

fn ga_sin_cos(a: f32) -> vec2f {
    return vec2f(sin(a), cos(a));
}

fn ga_quotient(a: f32, b: f32) -> f32 {
    return a / b;
}

fn ga_exp(a: f32) -> f32 {
    return exp(a);
}

fn ga_exp_plane(a: f32) -> vec2f {
    let t10 = 0.5;
    var t64: vec2f;
    if (ga_abs(a) <= 2.5) {
        let t4 = a * a;
        let t22 = 1.0;
        t64 = vec2f(t22 + (a * (t10 + t4 * (0.0013888889 + t4 * 2.755732e-7)) + t4 * (0.041666668 + t4 * (2.4801588e-5 + t4 * 2.0876756e-9))), t22 + (a * (0.16666667 + t4 * (0.0001984127 + t4 * 2.5052108e-8)) + t4 * (0.008333334 + t4 * (2.7557319e-6 + t4 * 1.6059044e-10))));
    } else {
        var t59: vec2f;
        if (a < 0.0) {
            let t45 = ga_sqrt(-a);
            let t46 = ga_sin_cos(t45);
            t59 = vec2f(t46.y, ga_quotient(t46.x, t45));
        } else {
            let t50 = ga_sqrt(a);
            let t51 = ga_exp(t50);
            let t52 = t10 * t51;
            let t53 = ga_quotient(t10, t51);
            t59 = vec2f(t52 + t53, ga_quotient(t52 - t53, t50));
        }
        t64 = vec2f(t59.x, t59.y);
    }
    return vec2f(t64.x, t64.y);
}

fn vector_exp(a: Vector) -> Multivector {
    let t6 = ga_exp_plane(a.e1 * a.e1 + a.e2 * a.e2);
    return Multivector(t6.x, a.e1 * t6.y, a.e2 * t6.y, 0.0);
}

fn vector_geometric_vector(a: Vector, b: Vector) -> Even {
    return Even(a.e1 * b.e1 + a.e2 * b.e2, a.e1 * b.e2 - b.e1 * a.e2);
}

fn vector_geometric_bivector(a: Vector, b: Bivector) -> Vector {
    return Vector(-(a.e2 * b.e12), b.e12 * a.e1);
}

fn vector_geometric_rotor(a: Vector, b: Rotor) -> Vector {
    return Vector(a.e1 * b.s - a.e2 * b.e12, a.e1 * b.e12 + b.s * a.e2);
}

fn vector_outer_vector(a: Vector, b: Vector) -> Bivector {
    return Bivector(a.e1 * b.e2 - a.e2 * b.e1);
}

fn vector_outer_rotor(a: Vector, b: Rotor) -> Vector {
    return Vector(a.e1 * b.s, b.s * a.e2);
}

fn vector_regressive_vector(a: Vector, b: Vector) -> Scalar {
    return Scalar(a.e1 * b.e2 - a.e2 * b.e1);
}

fn vector_regressive_bivector(a: Vector, b: Bivector) -> Vector {
    return Vector(a.e1 * b.e12, b.e12 * a.e2);
}

fn vector_regressive_rotor(a: Vector, b: Rotor) -> Vector {
    return Vector(a.e1 * b.e12, b.e12 * a.e2);
}

fn vector_inner_vector(a: Vector, b: Vector) -> Scalar {
    return Scalar(a.e1 * b.e1 + a.e2 * b.e2);
}

fn vector_inner_bivector(a: Vector, b: Bivector) -> Vector {
    return vector_geometric_bivector(a, b);
}

fn vector_inner_rotor(a: Vector, b: Rotor) -> Vector {
    return vector_geometric_rotor(a, b);
}

fn ga_reciprocal(a: f32) -> f32 {
    return 1.0 / a;
}

fn vector_transform_vector(a: Vector, b: Vector) -> Vector {
    let t6 = ga_reciprocal(a.e1 * a.e1 + a.e2 * a.e2);
    let t12 = a.e1 * b.e1 + a.e2 * b.e2;
    let t15 = a.e2 * b.e1 - a.e1 * b.e2;
    return Vector(
        t6 * (a.e2 * t15 - a.e1 * t12),
        -(t6 * (a.e1 * t15 + a.e2 * t12)));
}

fn vector_transform_bivector(a: Vector, b: Bivector) -> Bivector {
    return Bivector(-b.e12);
}

fn ga_f201(ga_0: Rotor) -> Scalar {
    return Scalar(ga_0.s);
}

fn ga_f258(ga_0: Vector, ga_1: Scalar) -> Scalar {
    return Scalar(ga_1.s);
}

fn ga_f203(ga_0: Rotor) -> Bivector {
    return Bivector(ga_0.e12);
}

fn ga_f250(ga_0: Scalar, ga_1: Bivector) -> Rotor {
    return Rotor(ga_0.s, ga_1.e12);
}

fn vector_transform_rotor(a: Vector, b: Rotor) -> Rotor {
    return ga_f250(ga_f258(a, ga_f201(b)), vector_transform_bivector(a, ga_f203(b)));
}

fn bivector_reverse(a: Bivector) -> Bivector {
    return Bivector(-a.e12);
}

fn bivector_normalize(a: Bivector) -> Bivector {
    return Bivector(a.e12 * ga_inverse_root(a.e12 * a.e12));
}

fn bivector_exp(a: Bivector) -> Rotor {
    let t4 = ga_exp_plane(-(a.e12 * a.e12));
    return Rotor(t4.x, a.e12 * t4.y);
}

fn bivector_geometric_vector(a: Bivector, b: Vector) -> Vector {
    return Vector(a.e12 * b.e2, -(a.e12 * b.e1));
}

fn bivector_geometric_bivector(a: Bivector, b: Bivector) -> Scalar {
    return Scalar(-(a.e12 * b.e12));
}

fn bivector_geometric_rotor(a: Bivector, b: Rotor) -> Even {
    return Even(-(a.e12 * b.e12), a.e12 * b.s);
}

fn bivector_outer_rotor(a: Bivector, b: Rotor) -> Bivector {
    return Bivector(a.e12 * b.s);
}

fn bivector_regressive_vector(a: Bivector, b: Vector) -> Vector {
    return Vector(a.e12 * b.e1, a.e12 * b.e2);
}

fn bivector_regressive_bivector(a: Bivector, b: Bivector) -> Bivector {
    return Bivector(a.e12 * b.e12);
}

fn bivector_regressive_rotor(a: Bivector, b: Rotor) -> Even {
    return Even(a.e12 * b.s, a.e12 * b.e12);
}

fn bivector_inner_vector(a: Bivector, b: Vector) -> Vector {
    return bivector_geometric_vector(a, b);
}

fn bivector_inner_bivector(a: Bivector, b: Bivector) -> Scalar {
    return bivector_geometric_bivector(a, b);
}

fn bivector_inner_rotor(a: Bivector, b: Rotor) -> Even {
    return bivector_geometric_rotor(a, b);
}

fn bivector_transform_vector(a: Bivector, b: Vector) -> Vector {
    let t3 = ga_reciprocal(a.e12 * a.e12);
    return Vector(
        -(t3 * (a.e12 * (a.e12 * b.e1))),
        -(t3 * (a.e12 * (a.e12 * b.e2))));
}

fn bivector_transform_bivector(a: Bivector, b: Bivector) -> Bivector {
    return Bivector(b.e12);
}

fn ga_f294(ga_0: Bivector, ga_1: Scalar) -> Scalar {
    return Scalar(ga_1.s);
}

fn bivector_transform_rotor(a: Bivector, b: Rotor) -> Rotor {
    return ga_f250(ga_f294(a, ga_f201(b)), bivector_transform_bivector(a, ga_f203(b)));
}

fn rotor_reverse(a: Rotor) -> Rotor {
    return Rotor(a.s, -a.e12);
}

fn ga_f186(ga_0: Rotor) -> Even {
    let t6 = ga_inverse_root(ga_0.s * ga_0.s + ga_0.e12 * ga_0.e12);
    return Even(ga_0.s * t6, ga_0.e12 * t6);
}

fn ga_f179(ga_0: Even) -> Rotor {
    return Rotor(ga_0.s, ga_0.e12);
}

fn rotor_renormalize(a: Rotor) -> Rotor {
    return ga_f179(ga_f186(a));
}

fn rotor_geometric_vector(a: Rotor, b: Vector) -> Vector {
    return Vector(a.s * b.e1 + a.e12 * b.e2, a.s * b.e2 - b.e1 * a.e12);
}

fn rotor_geometric_bivector(a: Rotor, b: Bivector) -> Even {
    return Even(-(a.e12 * b.e12), b.e12 * a.s);
}

fn rotor_geometric_rotor(a: Rotor, b: Rotor) -> Rotor {
    return Rotor(a.s * b.s - a.e12 * b.e12, a.s * b.e12 + b.s * a.e12);
}

fn rotor_outer_vector(a: Rotor, b: Vector) -> Vector {
    return Vector(a.s * b.e1, a.s * b.e2);
}

fn rotor_outer_bivector(a: Rotor, b: Bivector) -> Bivector {
    return Bivector(a.s * b.e12);
}

fn rotor_outer_rotor(a: Rotor, b: Rotor) -> Even {
    return Even(a.s * b.s, a.s * b.e12 + b.s * a.e12);
}

fn rotor_regressive_vector(a: Rotor, b: Vector) -> Vector {
    return Vector(a.e12 * b.e1, a.e12 * b.e2);
}

fn rotor_regressive_bivector(a: Rotor, b: Bivector) -> Even {
    return Even(a.s * b.e12, b.e12 * a.e12);
}

fn rotor_regressive_rotor(a: Rotor, b: Rotor) -> Even {
    return Even(a.s * b.e12 + a.e12 * b.s, b.e12 * a.e12);
}

fn rotor_inner_vector(a: Rotor, b: Vector) -> Vector {
    return rotor_geometric_vector(a, b);
}

fn rotor_inner_bivector(a: Rotor, b: Bivector) -> Even {
    return rotor_geometric_bivector(a, b);
}

fn rotor_inner_rotor(a: Rotor, b: Rotor) -> Even {
    return Even(a.s * b.s - a.e12 * b.e12, a.s * b.e12 + b.s * a.e12);
}

fn rotor_transform_vector(a: Rotor, b: Vector) -> Vector {
    let t8 = a.s * b.e1 + a.e12 * b.e2;
    let t11 = a.s * b.e2 - b.e1 * a.e12;
    return Vector(a.s * t8 + a.e12 * t11, a.s * t11 - a.e12 * t8);
}

fn rotor_transform_bivector(a: Rotor, b: Bivector) -> Bivector {
    return Bivector(b.e12);
}

fn ga_f390(ga_0: Rotor, ga_1: Scalar) -> Scalar {
    return Scalar(ga_1.s);
}

fn rotor_transform_rotor(a: Rotor, b: Rotor) -> Rotor {
    return ga_f250(ga_f390(a, ga_f201(b)), rotor_transform_bivector(a, ga_f203(b)));
}

fn turn_twice(r: Rotor, v: Vector) -> Vector {
    return rotor_transform_vector(r, rotor_transform_vector(r, v));
}

