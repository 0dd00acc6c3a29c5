// For each `Flat`, from lines to hyperplanes.

impl<T: RealOrLanes> Distance<Flat<T>, T> for Point<T> {
    #[inline(always)]
    fn distance_to(self, flat: Flat<T>) -> T {
        (self & flat).norm() / flat.norm()
    }
}

impl<T: RealOrLanes> Distance<Point<T>, T> for Flat<T> {
    #[inline(always)]
    fn distance_to(self, point: Point<T>) -> T {
        point.distance(self)
    }
}
