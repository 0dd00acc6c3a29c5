// For each `Map` of three dimensions.

impl<T: Ring> Faces<T> for Map<T> {
    #[inline(always)]
    fn faces(self) -> [Plane<T>; H] {
        let ([x, y, z], origin) = (self.axes, self.origin);
        [
            Plane::project_from(y & z & origin),
            Plane::project_from(z & x & origin),
            Plane::project_from(x & y & origin),
            Plane::project_from(y & x & z),
        ]
    }
}

impl<T: Ring> Mapped<Map<T>> for Line<T> {
    type Image = Self;

    #[inline(always)]
    fn mapped(self, map: Map<T>) -> Self {
        let ([x, y, z], moment) = (map.axes, self.moment());
        let turns = (y & z) * moment.x + (z & x) * moment.y + (x & y) * moment.z;
        Self::project_from((map.origin & map.transform(self.direction())) + turns)
    }
}
