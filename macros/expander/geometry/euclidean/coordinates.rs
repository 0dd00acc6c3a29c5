// For `Point` and for `Direction`, as `Shape`.

impl<T: RealOrLanes> Componentwise<T> for Shape<T> {
    #[inline(always)]
    fn midpoint(self, other: Self) -> Self {
        let (mut own, others) = (self.to_array(), other.to_array());
        for k in 0..N {
            // The sum itself could overflow.
            own[k] = half(own[k]) + half(others[k]);
        }
        Self::from_array(own)
    }

    #[inline(always)]
    fn move_towards(self, target: Self, step: T) -> Self {
        let offset = target - self;
        let has_arrived = at_most(length_of(offset), step) | is_zero(offset);
        chosen(has_arrived, target, self + unit(offset) * step)
    }

    #[inline(always)]
    fn distance_squared(self, other: Self) -> T {
        (other - self).dot(other - self)
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        let (mut own, others) = (self.to_array(), other.to_array());
        for k in 0..N {
            own[k] = min(own[k], others[k]);
        }
        Self::from_array(own)
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        let (mut own, others) = (self.to_array(), other.to_array());
        for k in 0..N {
            own[k] = max(own[k], others[k]);
        }
        Self::from_array(own)
    }

    #[inline(always)]
    fn clamp(self, low: Self, high: Self) -> Self {
        let mut own = self.to_array();
        for k in 0..N {
            own[k] = clamp(own[k], low.to_array()[k], high.to_array()[k]);
        }
        Self::from_array(own)
    }

    #[inline(always)]
    fn abs(self) -> Self {
        let mut own = self.to_array();
        for k in 0..N {
            own[k] = abs(own[k]);
        }
        Self::from_array(own)
    }

    #[inline(always)]
    fn min_element(self) -> T {
        let mut least = self.x;
        for k in 1..N {
            least = min(least, self.to_array()[k]);
        }
        least
    }

    #[inline(always)]
    fn max_element(self) -> T {
        let mut most = self.x;
        for k in 1..N {
            most = max(most, self.to_array()[k]);
        }
        most
    }
}
