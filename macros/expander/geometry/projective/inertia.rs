// An inertia is kept about its centre of mass, so that a body far from the origin loses no digits.
//
// A point mass m at p has the momentum m p & (p × B), with the commutator: Dorst and De Keninck, "May the Forque be with you".
// A body is such a mass at its centre, and a tensor for what it takes to turn it about that centre.

/// The tensor of a body whose `moments` are the sums of m x xᵀ about its centre.
#[inline(always)]
fn tensor_of<T: Ring>(moments: [[T; N]; N]) -> [[T; TURNS]; TURNS] {
    let mut tensor = [[T::zero(); TURNS]; TURNS];
    for row in 0..TURNS {
        for column in 0..TURNS {
            // The two planes count where they share an axis, with a sign if it has another place in each.
            for a in 0..2 {
                for b in 0..2 {
                    if PLANES[row][a] == PLANES[column][b] {
                        let term = moments[PLANES[row][1 - a]][PLANES[column][1 - b]];
                        tensor[row][column] =
                            tensor[row][column] + if a == b { term } else { -term };
                    }
                }
            }
        }
    }
    tensor
}

impl<T: Ring> Inertia<T> {
    /// That of nothing, which a sum starts from.
    #[must_use]
    #[inline(always)]
    pub fn zero() -> Self {
        Self { mass: T::zero(), center: Point::origin(), tensor: [[T::zero(); TURNS]; TURNS] }
    }

    /// The whole mass.
    #[must_use]
    #[inline(always)]
    pub fn mass(self) -> T {
        self.mass
    }

    /// The mean of the body's points, weighted by their masses.
    #[must_use]
    #[inline(always)]
    pub fn center_of_mass(self) -> Point<T> {
        self.center
    }

    /// The matrix from the angular velocity to the angular momentum about the centre of mass.
    #[must_use]
    #[inline(always)]
    pub fn tensor(self) -> [[T; TURNS]; TURNS] {
        self.tensor
    }
}

impl<T: RealOrLanes> Inertia<T> {
    /// From a mass, its centre, and the [tensor](Self::tensor) about that centre. Only the symmetric part of the tensor counts.
    #[must_use]
    #[inline(always)]
    pub fn new(mass: T, center: Point<T>, tensor: [[T; TURNS]; TURNS]) -> Self {
        let mut symmetric = tensor;
        for i in 0..TURNS {
            for j in 0..i {
                symmetric[i][j] = half(tensor[i][j]) + half(tensor[j][i]);
                symmetric[j][i] = symmetric[i][j];
            }
        }
        Self { mass, center, tensor: symmetric }
    }

    /// Of a mass at each point.
    #[must_use]
    pub fn from_points(masses: impl IntoIterator<Item = (Point<T>, T)>) -> Self {
        let mut total = Self::zero();
        for (center, mass) in masses {
            total = total + Self { mass, center, tensor: Self::zero().tensor };
        }
        total
    }

    /// The velocity at which the body has this `momentum`, or the acceleration that a force gives it from rest.
    ///
    /// Some turns of a single point or of a rod without thickness move no mass. For such a body the result is not finite, or is huge
    /// where rounding has lent it a thickness.
    #[must_use]
    #[inline]
    pub fn solve(self, momentum: Wrench<T>) -> Twist<T> {
        let about_center = momentum - force_at(self.center, momentum.force);
        let (mut rows, mut rates) = (self.tensor, about_center.to_array());
        // The tensor is positive, so elimination needs no pivots. Each diagonal entry is rounded relative to its `sizes`.
        let mut sizes = [T::zero(); TURNS];
        for k in 0..TURNS {
            sizes[k] = sizes[k] + abs(self.tensor[k][k]);
            let is_sound = less(sizes[k] * noise::<T>(), abs(rows[k][k]));
            rows[k][k] = choose(is_sound, rows[k][k], T::zero());
            for i in k + 1..TURNS {
                let factor = rows[k][i] / rows[k][k];
                for j in i..TURNS {
                    rows[i][j] = rows[i][j] - factor * rows[k][j];
                }
                rates[i] = rates[i] - factor * rates[k];
                sizes[i] = sizes[i] + factor * factor * sizes[k];
            }
        }
        for k in (0..TURNS).rev() {
            for j in k + 1..TURNS {
                rates[k] = rates[k] - rows[k][j] * rates[j];
            }
            rates[k] = rates[k] / rows[k][k];
        }
        let turn = Twist { linear: Direction::zero(), ..Twist::from_array(rates) };
        Twist {
            linear: momentum.force / self.mass - Velocity::velocity_at(turn, self.center),
            ..turn
        }
    }

    /// The rows of the symmetric matrix from the numbers of a twist to those of a wrench.
    #[must_use]
    #[inline]
    pub fn to_matrix(self) -> [[T; TWIST]; TWIST] {
        let mut rows = [[T::zero(); TWIST]; TWIST];
        for i in 0..TWIST {
            let row = (self * basis_twist::<T>(i)).to_array();
            for j in i..TWIST {
                (rows[i][j], rows[j][i]) = (row[j], row[j]);
            }
        }
        rows
    }
}

impl<T: Real> Inertia<T> {
    /// The pose of the frame whose origin is the centre of mass and whose axes are the principal ones, and the diagonal of the
    /// tensor in that frame. The body reaches furthest along the frame's x, and then along its y. `None` if a number is not finite.
    ///
    /// In two dimensions the tensor is one number, so the frame is not turned.
    #[must_use]
    pub fn principal_axes(self) -> Option<(Motor<T>, [T; TURNS])> {
        // A contraction of the tensor has the eigenvectors of the second moments, in their order.
        let mut moments = [[T::zero(); N]; N];
        for (row, column) in (0..TURNS).flat_map(|i| (0..TURNS).map(move |j| (i, j))) {
            for (a, b) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                if PLANES[row][a] == PLANES[column][b] {
                    let (sum, term) = (
                        &mut moments[PLANES[row][1 - a]][PLANES[column][1 - b]],
                        self.tensor[row][column],
                    );
                    *sum = *sum + if a == b { term } else { -term };
                }
            }
        }
        let mut axes = eigen(moments).map(|pair| pair.1);
        let rotation = Rotation::from_rotation_matrix(transpose(axes)).or_else(|| {
            axes[N - 1] = axes[N - 1].map(Neg::neg);
            Rotation::from_rotation_matrix(transpose(axes))
        });
        let rotation = rotation.filter(|_| Finite::is_finite(self))?;
        let tensor = rotation.reverse().transform(self).tensor;
        let pose = Motor::from_rotation_translation(rotation, self.center - Point::origin());
        Some((pose, from_fn(|k| tensor[k][k])))
    }
}

impl<T: RealOrLanes> Finite<T> for Inertia<T> {
    #[inline]
    fn is_finite(self) -> T::Condition {
        let mut holds = all_finite([self.mass]) & Finite::is_finite(self.center);
        for row in self.tensor {
            holds = holds & all_finite(row);
        }
        holds
    }
}

impl<T: Ring> Default for Inertia<T> {
    #[inline]
    fn default() -> Self {
        Self::zero()
    }
}

impl<T: RealOrLanes> Add for Inertia<T> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        // To start from the heavier centre keeps its digits.
        let (mass, is_heavier) = (self.mass + other.mass, less(abs(self.mass), abs(other.mass)));
        let (from, to) = (
            chosen(is_heavier, other.center, self.center),
            chosen(is_heavier, self.center, other.center),
        );
        let (heavy, light) =
            (choose(is_heavier, other.mass, self.mass), choose(is_heavier, self.mass, other.mass));
        let share = choose(equal(heavy, T::zero()), light, light / mass);
        let (offset, mut moments) = ((to - from).to_array(), [[T::zero(); N]; N]);
        for i in 0..N {
            for j in 0..=i {
                moments[i][j] = heavy * share * offset[i] * offset[j];
                moments[j][i] = moments[i][j];
            }
        }
        let mut tensor = tensor_of(moments);
        for i in 0..TURNS {
            for j in 0..TURNS {
                tensor[i][j] = tensor[i][j] + (self.tensor[i][j] + other.tensor[i][j]);
            }
        }
        Self { mass, center: from.lerp(to, share), tensor }
    }
}

impl<T: RealOrLanes> Sum for Inertia<T> {
    fn sum<Terms: Iterator<Item = Self>>(terms: Terms) -> Self {
        terms.fold(Self::zero(), Add::add)
    }
}

impl<T: Ring> Mul<T> for Inertia<T> {
    type Output = Self;

    #[inline]
    fn mul(self, factor: T) -> Self {
        let mut tensor = self.tensor;
        for i in 0..TURNS {
            for j in 0..TURNS {
                tensor[i][j] = tensor[i][j] * factor;
            }
        }
        Self { mass: self.mass * factor, center: self.center, tensor }
    }
}

impl<T: RealOrLanes> Mul<Twist<T>> for Inertia<T> {
    type Output = Wrench<T>;

    #[inline(always)]
    fn mul(self, velocity: Twist<T>) -> Wrench<T> {
        let mut momentum =
            force_at(self.center, Velocity::velocity_at(velocity, self.center) * self.mass)
                .to_array();
        for i in 0..TURNS {
            for j in 0..TURNS {
                momentum[i] = momentum[i] + self.tensor[i][j] * velocity.to_array()[j];
            }
        }
        Wrench::from_array(momentum)
    }
}

impl<T: RealOrLanes> Transform<Inertia<T>> for Rotation<T> {
    type Output = Inertia<T>;

    #[inline]
    fn transform(self, body: Inertia<T>) -> Inertia<T> {
        // Each pass turns the rows, and transposes.
        let mut tensor = body.tensor;
        for _ in 0..2 {
            let rows = tensor;
            for i in 0..TURNS {
                let mut numbers = [T::zero(); TWIST];
                for j in 0..TURNS {
                    numbers[j] = rows[i][j];
                }
                numbers = self.transform(Twist::from_array(numbers)).to_array();
                for j in 0..TURNS {
                    tensor[j][i] = numbers[j];
                }
            }
        }
        Inertia::new(body.mass, self.transform(body.center), tensor)
    }
}

impl<T: RealOrLanes> Transform<Inertia<T>> for Translation<T> {
    type Output = Inertia<T>;

    #[inline(always)]
    fn transform(self, body: Inertia<T>) -> Inertia<T> {
        Inertia { center: self.transform(body.center), ..body }
    }
}

impl<T: RealOrLanes> Transform<Inertia<T>> for Motor<T> {
    type Output = Inertia<T>;

    #[inline]
    fn transform(self, body: Inertia<T>) -> Inertia<T> {
        Inertia { center: self.transform(body.center), ..self.rotation().transform(body) }
    }
}
