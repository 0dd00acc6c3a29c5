// For lines and hyperplanes, as `Flat`: those that one direction can turn.

impl<T: RealOrLanes> Angle<Self, T> for Flat<T> {
    #[inline(always)]
    fn angle_to(self, other: Self) -> T {
        Headed::heading(self).angle(Headed::heading(other))
    }
}

impl<T: Real> Between<Motor<T>> for Flat<T> {
    fn motion_to(self, target: Self) -> Option<Motor<T>> {
        let rotation = Rotation::between(Headed::heading(self), Headed::heading(target))?;
        let start = Point::origin().project_onto(Self::project_from(self.try_normalize()?));
        let end = start.project_onto(Self::project_from(target.try_normalize()?));
        finite(Motor::from_rotation_translation(rotation, end - rotation.transform(start)))
    }
}
