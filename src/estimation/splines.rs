//! Smooth curves of motions.
//!
//! Both are *cumulative*: a pose times the exponentials of some steps, each by a share that changes with time. See Kim, Kim and
//! Shin, "A general construction scheme for unit quaternion curves with simple high order derivatives".

use super::Lie;
use crate::Real;
use crate::keys::{self, InvalidKeys};
use chevalley_support::small_matrices::{apply, plus, times};

/// Where a curve is at one time, and how it moves. Both rates are tangents in the body's own frame.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct State<M, T, const N: usize> {
    /// The pose. Its sign follows that of a key nearby.
    pub pose: M,
    /// A moment dt later, the pose is `pose.retract(velocity * dt)`.
    pub velocity: [T; N],
    /// The rate of change of `velocity`.
    pub acceleration: [T; N],
}

impl<M: Lie<T, N>, T: Real, const N: usize> State<M, T, N> {
    fn still(pose: M) -> Self {
        Self { pose, velocity: [T::zero(); N], acceleration: [T::zero(); N] }
    }

    /// With one more factor. The rates are those of Sommer and others, "Efficient derivative computation for cumulative
    /// B-splines on Lie groups".
    fn then(self, step: [T; N], Jet([share, slope, curvature]): Jet<T>) -> Self {
        let factor = M::from_tangent(times(step, share));
        let (back, own) = (factor.undone().adjoint(), times(step, slope));
        let velocity = plus(apply(back, self.velocity), own);
        let change = plus(M::bracket(velocity, own), times(step, curvature));
        Self {
            pose: self.pose * factor,
            velocity,
            acceleration: plus(apply(back, self.acceleration), change),
        }
    }
}

/// A jet: a function of time, with its first two derivatives.
#[derive(Clone, Copy)]
struct Jet<T>([T; 3]);

impl<T: Real> Jet<T> {
    fn constant(value: f64) -> Self {
        Self([T::from_f64(value), T::zero(), T::zero()])
    }

    /// It goes evenly from `self` to `end` over a span of time. Repeated, this makes splines as de Boor and de Casteljau do.
    fn towards(self, end: Self, time: T, [from, to]: [T; 2]) -> Self {
        let ([a, b], span) = ([self.0, end.0], to - from);
        let (part, gap) = ((time - from) / span, plus(b, a.map(T::neg)));
        let even = plus(a, times(gap, part));
        Self([even[0], even[1] + gap[0] / span, even[2] + (gap[1] + gap[1]) / span])
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Keys<'a, M, T> {
    times: &'a [T],
    poses: &'a [M],
}

impl<'a, M: Copy, T: Real> Keys<'a, M, T> {
    fn new(times: &'a [T], poses: &'a [M]) -> Result<Self, InvalidKeys> {
        keys::check(times, poses.len(), false).map(|()| Self { times, poses })
    }

    /// `within` gets the key at which the piece of the curve starts that has this time.
    fn sample<const N: usize>(
        self,
        time: T,
        within: impl FnOnce(usize) -> State<M, T, N>,
    ) -> Option<State<M, T, N>>
    where
        M: Lie<T, N>,
    {
        let last = self.times.len() - 1;
        (self.times[0]..=self.times[last]).contains(&time).then(|| match last {
            0 => State::still(self.poses[0]),
            _ => within(self.times[1..last].partition_point(|&it| it <= time)),
        })
    }

    /// From this key to the next, the shorter way. It is the same in the frames of both.
    fn step<const N: usize>(self, key: usize) -> [T; N]
    where
        M: Lie<T, N>,
    {
        (self.poses[key].undone() * self.poses[key + 1]).to_tangent()
    }

    fn span(self, key: usize) -> T {
        self.times[key + 1] - self.times[key]
    }
}

/// A cubic B-spline. It passes near its keys, and through only the first and the last. Its acceleration has no jump.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BSpline<'a, M, T>(Keys<'a, M, T>);

impl<'a, M: Copy, T: Real> BSpline<'a, M, T> {
    /// The times are its knots, and each key has the most say at about its own.
    ///
    /// # Errors
    ///
    /// Unless there is a key, each has a finite time, and the times increase.
    pub fn new(times: &'a [T], keys: &'a [M]) -> Result<Self, InvalidKeys> {
        Keys::new(times, keys).map(Self)
    }

    /// `None` before the first time, and after the last.
    #[must_use]
    pub fn sample<const N: usize>(&self, time: T) -> Option<State<M, T, N>>
    where
        M: Lie<T, N>,
    {
        let (keys, last) = (self.0, self.0.times.len() - 1);
        keys.sample(time, |key| {
            // Beyond each end, the spans are mirrored and the last step is repeated.
            let span = |index: usize| {
                let around = (key + index + 4 * last - 2) % (2 * last);
                keys.span(around.min(2 * last - 1 - around))
            };
            let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(span);
            let (knots, time) =
                ([-a - b, -b, T::zero(), c, c + d, c + d + e], time - keys.times[key]);
            let share = |step: usize| {
                let mut shares = [0, 1, 2, 3].map(|it| Jet::constant(u8::from(it > step).into()));
                for (level, k) in (1..4).flat_map(|level| (level..4).rev().map(move |k| (level, k)))
                {
                    shares[k] = shares[k - 1].towards(
                        shares[k],
                        time,
                        [knots[k - 1], knots[k + 3 - level]],
                    );
                }
                shares[3]
            };
            // It starts at this key, so the first step counts backwards.
            let Jet([first, slope, curvature]) = share(0);
            State::still(keys.poses[key])
                .then(keys.step(key.saturating_sub(1)), Jet([first - T::one(), slope, curvature]))
                .then(keys.step(key), share(1))
                .then(keys.step((key + 1).min(last - 1)), share(2))
        })
    }
}

/// A curve through all its keys. Its acceleration has no jump, and each piece depends on only the four keys around it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spline<'a, M, T>(Keys<'a, M, T>);

impl<'a, M: Copy, T: Real> Spline<'a, M, T> {
    /// At each key, it has the velocity and the acceleration of the parabola through that key and its neighbours.
    ///
    /// # Errors
    ///
    /// Unless there is a key, each has a finite time, and the times increase.
    pub fn new(times: &'a [T], keys: &'a [M]) -> Result<Self, InvalidKeys> {
        Keys::new(times, keys).map(Self)
    }

    /// `None` before the first time, and after the last.
    #[must_use]
    pub fn sample<const N: usize>(&self, time: T) -> Option<State<M, T, N>>
    where
        M: Lie<T, N>,
    {
        let keys = self.0;
        keys.sample(time, |key| {
            // Hermite's polynomials of degree 5, in Bézier's form. Each gives one of the five steps its say at the ends, and no other.
            const SHARES: [[f64; 6]; 5] = [
                [0.0, 0.2, 0.4, 0.0, 0.0, 0.0],
                [0.0, 0.0, 0.05, 0.0, 0.0, 0.0],
                [0.0, 0.0, 0.0, 1.0, 1.0, 1.0],
                [0.0, 0.0, 0.0, 0.05, 0.0, 0.0],
                [0.0, 0.0, 0.0, -0.4, -0.2, 0.0],
            ];
            let share = |controls: [f64; 6]| {
                let mut shares = controls.map(Jet::constant);
                for k in (1..6).rev().flat_map(|count| 0..count) {
                    shares[k] = shares[k].towards(
                        shares[k + 1],
                        time,
                        [keys.times[key], keys.times[key + 1]],
                    );
                }
                shares[0]
            };
            let span = keys.span(key);
            let [start, end] = [key, key + 1].map(|it| {
                let [velocity, acceleration] = self.rates(it);
                [times(velocity, span), times(times(acceleration, span), span)]
            });
            let steps =
                [start[0], start[1], keys.step(key), end[1], end[0]].into_iter().zip(SHARES);
            steps.fold(State::still(keys.poses[key]), |state, (step, controls)| {
                state.then(step, share(controls))
            })
        })
    }

    /// The velocity and the acceleration at a key. The first and the last take the parabola of their neighbour.
    fn rates<const N: usize>(&self, key: usize) -> [[T; N]; 2]
    where
        M: Lie<T, N>,
    {
        let (keys, last) = (self.0, self.0.times.len() - 1);
        let slope = |key: usize| keys.step(key).map(|it| it / keys.span(key));
        if last == 1 {
            return [slope(0), [T::zero(); N]];
        }
        let middle = key.clamp(1, last - 1);
        let (before, after) = (keys.span(middle - 1), keys.span(middle));
        let (entering, leaving) = (slope(middle - 1), slope(middle));
        let bend = plus(leaving, entering.map(T::neg)).map(|it| it / (before + after));
        let since = keys.times[key] - keys.times[middle];
        [plus(entering, times(bend, before + since + since)), plus(bend, bend)]
    }
}
