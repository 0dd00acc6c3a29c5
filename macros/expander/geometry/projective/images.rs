// For each `Shape` that is a join of points, in each `Glass`. A sandwich gives such a join the sign of the determinant.

impl<T: RealOrLanes> Reflect<Glass<T>> for Shape<T> {
    #[inline(always)]
    fn reflected(self, mirror: Glass<T>) -> Self {
        Self::project_from(-mirror.transform(self))
    }
}
