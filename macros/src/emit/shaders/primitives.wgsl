// The functions of plain numbers in `chevalley`'s `functions/scalar.rs` and `functions/planes.rs`,
// for f32. `primitives.rs` also turns them into GLSL: so every `let` has a type, a blank line ends a
// function, and each comes after those that it calls.

fn ga_quotient(a: f32, b: f32) -> f32 {
    return a / b;
}

fn ga_reciprocal(x: f32) -> f32 {
    return 1.0 / x;
}

fn ga_exponential(x: f32) -> f32 {
    return exp(x);
}

fn ga_logarithm(x: f32) -> f32 {
    return log(x);
}

fn ga_square_root(x: f32) -> f32 {
    return sqrt(x);
}

fn ga_sine_and_cosine(x: f32) -> vec2f {
    return vec2f(sin(x), cos(x));
}

fn ga_angle(y: f32, x: f32) -> f32 {
    return atan2(y, x);
}

fn ga_absolute(x: f32) -> f32 {
    return abs(x);
}

fn ga_lesser(a: f32, b: f32) -> f32 {
    return min(a, b);
}

fn ga_greater(a: f32, b: f32) -> f32 {
    return max(a, b);
}

fn ga_sign(x: f32) -> f32 {
    if (x < 0.0) { return -1.0; }
    return 1.0;
}

fn ga_root(x: f32) -> f32 {
    return sqrt(abs(x));
}

fn ga_inverse_root(x: f32) -> f32 {
    return inverseSqrt(abs(x));
}

fn ga_inverse_root_of_pair(s: f32, w_squared: f32) -> vec2f {
    let product: f32 = s * s - w_squared;
    let sum: f32 = abs(s) + sqrt(product);
    let scale: f32 = ga_inverse_root(product) * ga_inverse_root(sum + sum);
    return vec2f(sum * scale, -ga_sign(s) * scale);
}

fn ga_exp_plane(x: f32) -> vec2f {
    if (abs(x) <= 1.0) {
        let c: f32 = 1.0 + x / 2.0 * (1.0 + x / 12.0 * (1.0 + x / 30.0 * (1.0 + x / 56.0 * (1.0 + x / 90.0))));
        let s: f32 = 1.0 + x / 6.0 * (1.0 + x / 20.0 * (1.0 + x / 42.0 * (1.0 + x / 72.0 * (1.0 + x / 110.0))));
        return vec2f(c, s);
    }
    let size: f32 = ga_root(x);
    if (x < 0.0) { return vec2f(cos(size), sin(size) / size); }
    let growth: f32 = exp(size);
    return vec2f(0.5 * growth + 0.5 / growth, (0.5 * growth - 0.5 / growth) / size);
}

fn ga_exp_screw(x: f32) -> vec3f {
    let plane: vec2f = ga_exp_plane(x);
    if (abs(x) > 1.0) { return vec3f(plane, (plane.x - plane.y) / x); }
    return vec3f(plane, (1.0 + x / 10.0 * (1.0 + x / 28.0 * (1.0 + x / 54.0 * (1.0 + x / 88.0)))) / 3.0);
}

fn ga_exp_two_screws(x: f32, y: f32) -> vec4f {
    let a: vec3f = ga_exp_screw(x);
    let b: vec3f = ga_exp_screw(y);
    return vec4f(a.y, b.y, a.z, b.z);
}

fn ga_horner_step(tail: vec2f, sum: f32, product: f32, divisor: f32) -> vec2f {
    return vec2f(1.0 + (tail.x * sum + 2.0 * tail.y * product) / divisor, (2.0 * tail.x + tail.y * sum) / divisor);
}

fn ga_exp_two_planes(sum: f32, product: f32) -> vec4f {
    if (abs(sum) <= 0.5 && abs(product) <= 0.0625) {
        var even: vec2f = vec2f(1.0, 0.0);
        var odd: vec2f = even;
        for (var k: f32 = 12.0; k > 0.0; k -= 2.0) {
            even = ga_horner_step(even, sum, product, k * (k - 1.0));
            odd = ga_horner_step(odd, sum, product, k * (k + 1.0));
        }
        return vec4f(even.x, odd.x, odd.y, even.y);
    }
    if (sum * sum >= 8.0 * product) {
        let gap: f32 = ga_sign(sum) * sqrt(sum * sum - 4.0 * product);
        let major: f32 = 0.5 * (sum + gap);
        let minor: f32 = product / major;
        let a: vec2f = ga_exp_plane(major);
        let b: vec2f = ga_exp_plane(minor);
        let beta: f32 = (a.x * b.y - a.y * b.x) / gap;
        return vec4f(a.x * b.x, a.y * b.x - beta * minor, beta, a.y * b.y);
    }
    let w: f32 = sqrt(product);
    let up: vec2f = ga_exp_plane(sum + 2.0 * w);
    let down: vec2f = ga_exp_plane(sum - 2.0 * w);
    return 0.5 * vec4f(up.x + down.x, up.y + down.y, (up.y - down.y) / w, (up.x - down.x) / w);
}

fn ga_log_screw(scalar: f32, square: f32) -> vec2f {
    if (scalar < 0.0 || abs(square) > 1.0) {
        let size: f32 = ga_root(square);
        var g: f32 = atan2(size, scalar) / size;
        if (square >= 0.0) { g = log(scalar + size) / size; }
        return vec2f(g, (1.0 - scalar * g) / square);
    }
    let twice: f32 = 2.0 / (1.0 + scalar);
    let fourth: f32 = -0.25 * twice * twice;
    let x: f32 = -square * fourth;
    var above: f32 = 0.0;
    var below: f32 = 1.0;
    for (var k: f32 = 10.0; k > 1.0; k -= 1.0) {
        let next: f32 = (2.0 * k - 1.0) * below - k * k * x * above;
        above = below;
        below = next;
    }
    let tail: f32 = above / (below - x * above);
    return vec2f(twice + twice * x * tail, fourth + fourth * twice * scalar * tail);
}

fn ga_log_plane(scalar: f32, square: f32) -> f32 {
    return ga_log_screw(scalar, square).x;
}
