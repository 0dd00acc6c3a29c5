//! Constants, inherent in the modules and by traits elsewhere.

use chevalley::{cga3, pga2, pga3, sta, vga2, vga3};

static REST: pga3::Motor = pga3::Motor::IDENTITY;
const AXES: [pga3::Direction<f64>; 3] =
    [pga3::Direction::X, pga3::Direction::Y, pga3::Direction::Z];

macro_rules! assert_constants {
    ($constant:ident == $function:ident: $($of:ty),*) => {$(
        assert_eq!(const { <$of>::$constant }, <$of>::$function());
    )*};
}

#[test]
fn they_equal_the_constructors() {
    assert_eq!((REST, AXES.map(Into::into)), (pga3::Motor::identity(), glam::DVec3::AXES));
    assert_constants!(IDENTITY == identity: pga3::Rotation, pga3::Translation<f64>, pga2::Motor, pga2::Rotation,
        vga2::Rotor, vga3::Rotor<f64>, sta::Rotor, cga3::Rotor, cga3::Dilation<f32>, cga3::Motor);
    assert_constants!(ORIGIN == origin: pga3::Point, pga2::Point<f64>);
    assert_constants!(ZERO == zero: pga3::Line, pga3::Direction<i32>, pga2::Even, cga3::Sphere, sta::Multivector);
    assert_constants!(X == unit_x: pga2::Direction, vga2::Vector, vga3::Vector);
    assert_constants!(Y == unit_y: pga2::Direction, vga2::Vector, vga3::Vector);
    assert_eq!(cga3::Point::ORIGIN, cga3::Point::new(0.0, 0.0, 0.0));
    assert_eq!(sta::Vector::Z, sta::Vector::new(0.0, 0.0, 0.0, 1.0));
}

mod own {
    chevalley::clifford_algebra! {
        p = 2, r = 1;

        struct Point { x: e20, y: e01, e12 = 1 }
        struct Direction { y: e01, x: e20 }
        #[unit]
        struct Motor { e01, e02, e21, s }
    }

    impl Direction {
        pub const ZERO: &str = "the user's own";
    }
}

#[test]
fn an_invocation_has_them_by_traits_which_yield_to_the_users_names() {
    use chevalley::constants::*;
    use own::*;
    assert_constants!(IDENTITY == identity: Motor, Motor<f64>);
    assert_eq!(const { Point::ORIGIN } + const { Direction::X }, Point { x: 1, y: 0 });
    assert_eq!((Direction::ZERO, HasZero::ZERO), ("the user's own", Direction { x: 0.0, y: 0.0 }));
}
