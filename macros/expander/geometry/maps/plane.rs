// For each `Map` of two dimensions.

impl<T: Ring> Faces<T> for Map<T> {
    #[inline(always)]
    fn faces(self) -> [Line<T>; H] {
        let ([x, y], origin) = (self.axes, self.origin);
        [Line::project_from(y & origin), Line::project_from(origin & x), Line::project_from(x & y)]
    }
}
