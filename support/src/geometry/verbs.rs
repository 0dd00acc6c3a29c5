//! The traits behind the methods that take several kinds of element. Users cannot name them.

#[diagnostic::on_unimplemented(message = "no distance from `{Self}` to `{Other}`")]
pub trait Distance<Other, T> {
    fn distance_to(self, other: Other) -> T;
}

#[diagnostic::on_unimplemented(message = "no angle between `{Self}` and `{Other}`")]
pub trait Angle<Other, T> {
    fn angle_to(self, other: Other) -> T;
}

#[diagnostic::on_unimplemented(message = "`{Self}` cannot be projected onto `{Target}`")]
pub trait Project<Target> {
    fn projected(self, target: Target) -> Self;
}

#[diagnostic::on_unimplemented(message = "`{Self}` cannot be reflected in `{Mirror}`")]
pub trait Reflect<Mirror> {
    fn reflected(self, mirror: Mirror) -> Self;
}

#[diagnostic::on_unimplemented(message = "no `{Motor}` takes one `{Self}` to another")]
pub trait Between<Motor> {
    fn motion_to(self, target: Self) -> Option<Motor>;
}

#[diagnostic::on_unimplemented(
    message = "`{Map}` cannot transform `{Self}`",
    note = "it takes points, directions, lines and planes with its own type of numbers"
)]
pub trait Mapped<Map> {
    type Image;

    fn mapped(self, map: Map) -> Self::Image;
}
