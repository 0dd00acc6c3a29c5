// For each `Round` that one direction can turn.

impl<T: Real> Between<Rotor<T>> for Round<T> {
    fn motion_to(self, target: Self) -> Option<Rotor<T>> {
        let heading = |round: Self| euclidean(Headed::heading(round)).try_normalize();
        let squares = [self, target].map(Self::radius_squared);
        let ratio = if squares.iter().all(T::is_zero) { T::one() } else { squares[1] / squares[0] };
        let [start, end] =
            [self.center()?, target.center()?].map(|it| Translation::new(it.coordinates()));
        let turn = Rotor::from(turn(heading(self)?, heading(target)?));
        finite(end * turn * Dilation::new(ratio.sqrt()) * start.reverse())
    }
}
