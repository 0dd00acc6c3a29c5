//! The traits of plain structs, such as the `Twist` of a geometry. Most of these macros take their names.
//!
//! Without its feature a macro gives nothing, since the one for the types of the algebra has reported that.

#[cfg(not(feature = "approx"))]
pub use crate::__nothing as plain_approx;
#[cfg(not(feature = "bytemuck"))]
pub use crate::__nothing as plain_bytemuck;
#[cfg(not(feature = "serde"))]
pub use crate::__nothing as plain_serde;
#[cfg(feature = "approx")]
pub use crate::__plain_approx as plain_approx;
#[cfg(feature = "bytemuck")]
pub use crate::__plain_bytemuck as plain_bytemuck;
pub use crate::__plain_debug as plain_debug;
#[cfg(feature = "serde")]
pub use crate::__plain_serde as plain_serde;

#[doc(hidden)]
#[macro_export]
macro_rules! __nothing {
    ($($input:tt)*) => {};
}

/// Unlike the others, it takes one struct, the bounds of its numbers, and its fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_debug {
    ($name:ident [$($bounds:tt)*] $($field:ident)*) => {
        impl<T: $($bounds)* + ::core::fmt::Debug> ::core::fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.debug_struct(::core::stringify!($name))$(.field(::core::stringify!($field), &self.$field))*.finish()
            }
        }
    };
}

/// What the struct of a fused module has beside its derives. It has `$count` numbers, and printing it asks the `$bounds` of them.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_struct {
    ($name:ident, $count:literal, [$($bounds:tt)*], $($field:ident)*) => {
        $crate::__plain_debug!($name [$($bounds)*] $($field)*);

        #[allow(dead_code)]
        impl<T: $crate::__private::Lanes> $name<T> {
            /// A value in each lane.
            #[must_use]
            #[inline(always)]
            pub fn pack<const __N: usize>(items: [$name<T::Scalar>; __N]) -> Self
            where
                T: ::core::convert::AsRef<[T::Scalar; __N]>,
            {
                $crate::__private::pack_plain::<T, _, _, $count>(|lane| items[lane])
            }

            /// One value in every lane.
            #[must_use]
            #[inline(always)]
            pub fn splat(item: $name<T::Scalar>) -> Self {
                $crate::__private::pack_plain::<T, _, _, $count>(|_| item)
            }

            /// The value of each lane.
            #[must_use]
            #[inline(always)]
            pub fn unpack<const __N: usize>(self) -> [$name<T::Scalar>; __N]
            where
                T: ::core::convert::AsRef<[T::Scalar; __N]>,
            {
                ::core::array::from_fn(|lane| $crate::__private::lane_of_plain::<T, _, _, $count>(self, lane))
            }
        }

        #[doc(hidden)]
        impl<T: $crate::__private::Float> $crate::__private::Widen<T> for $name<T>
        where
            Self: ::core::marker::Send + ::core::marker::Sync,
        {
            type Wide = $name<T::Wide>;

            #[inline(always)]
            fn blank() -> Self::Wide {
                $crate::__private::Plain::from_numbers([$crate::__private::from_f64::<T::Wide>(0.0); $count])
            }

            #[inline(always)]
            fn put(self, wide: &mut Self::Wide, lane: usize) {
                *wide = $crate::__private::with_lane::<T::Wide, _, _, $count>(*wide, lane, self);
            }

            #[inline(always)]
            fn take(wide: &Self::Wide, lane: usize) -> Self {
                $crate::__private::lane_of_plain::<T::Wide, _, _, $count>(*wide, lane)
            }
        }
    };
}

#[cfg(feature = "approx")]
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_approx {
    (@numbers Similarity $it:ident) => { $it.motor.to_array().into_iter().chain([$it.scale]) };
    (@numbers Inertia $it:ident) => { $it.tensor.into_iter().flatten().chain($it.center.to_array()).chain([$it.mass]) };
    (@numbers Affine $it:ident) => { $it.to_homogeneous().into_iter().flatten() };
    (@numbers Projective $it:ident) => { $it.to_homogeneous().into_iter().flatten() };
    (@numbers $pair:ident $it:ident) => { $it.to_array().into_iter() };
    (@pairs $name:ident $a:ident $b:ident) => {
        $crate::__plain_approx!(@numbers $name $a).zip($crate::__plain_approx!(@numbers $name $b))
    };
    ($($name:ident)*) => {
        use $crate::__private::derive::approx::{AbsDiffEq, RelativeEq, UlpsEq};
        $(
            impl<T: Ring + AbsDiffEq<Epsilon: Copy>> AbsDiffEq for $name<T> {
                type Epsilon = T::Epsilon;

                fn default_epsilon() -> T::Epsilon {
                    T::default_epsilon()
                }
                fn abs_diff_eq(&self, other: &Self, epsilon: T::Epsilon) -> bool {
                    $crate::__plain_approx!(@pairs $name self other).all(|(a, b)| a.abs_diff_eq(&b, epsilon))
                }
            }

            impl<T: Ring + RelativeEq<Epsilon: Copy>> RelativeEq for $name<T> {
                fn default_max_relative() -> T::Epsilon {
                    T::default_max_relative()
                }
                fn relative_eq(&self, other: &Self, epsilon: T::Epsilon, most: T::Epsilon) -> bool {
                    $crate::__plain_approx!(@pairs $name self other).all(|(a, b)| a.relative_eq(&b, epsilon, most))
                }
            }

            impl<T: Ring + UlpsEq<Epsilon: Copy>> UlpsEq for $name<T> {
                fn default_max_ulps() -> u32 {
                    T::default_max_ulps()
                }
                fn ulps_eq(&self, other: &Self, epsilon: T::Epsilon, most: u32) -> bool {
                    $crate::__plain_approx!(@pairs $name self other).all(|(a, b)| a.ulps_eq(&b, epsilon, most))
                }
            }
        )*
    };
}

#[cfg(feature = "bytemuck")]
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_bytemuck {
    ($($name:ident)*) => {
        use $crate::__private::derive::bytemuck::{Pod, Zeroable};
        $(
            // SAFETY: it is `repr(C)`, and each field is a `T` or an array of `T` in all but name, so there is no padding. No unsafe
            // code relies on their values.
            unsafe impl<T: Zeroable> Zeroable for $name<T> {}
            // SAFETY: as above.
            unsafe impl<T: Pod> Pod for $name<T> {}
        )*
    };
}

/// Writing and reading both pass a value through `$check`, so what is written can be read.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_serde {
    (@of Twist) => { $crate::__plain_serde!(@fields Twist [angular linear], Ok::<_, &str>); };
    (@of Wrench) => { $crate::__plain_serde!(@fields Wrench [torque force], Ok::<_, &str>); };
    (@of Similarity) => {
        $crate::__plain_serde!(@fields Similarity [motor scale], |it: Similarity<T>| checked_scale(it.scale).map(|_| it));
    };
    (@of Inertia) => {
        $crate::__plain_serde!(@fields Inertia [mass center tensor], |it: Inertia<T>| {
            Ok::<_, &str>(Inertia::new(it.mass, it.center, it.tensor))
        });
    };
    (@of $map:ident) => { $crate::__plain_serde!(@fields $map [axes origin], Ok::<_, &str>); };
    (@fields $name:ident [$($field:ident)*], $check:expr) => {
        const _: () = {
            use $crate::__private::derive::serde::{self as _s, Deserialize, Deserializer, Serialize, Serializer};

            const FIELDS: &[&str] = &[$(::core::stringify!($field)),*];

            impl<T: Real + Serialize> Serialize for $name<T> {
                fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                    let value = $check(*self).map_err(_s::WriteError::custom)?;
                    let mut fields = to.serialize_struct(::core::stringify!($name), FIELDS.len())?;
                    $(_s::SerializeStruct::serialize_field(&mut fields, ::core::stringify!($field), &value.$field)?;)*
                    _s::SerializeStruct::end(fields)
                }
            }

            impl<'de, T: Real + Deserialize<'de>> Deserialize<'de> for $name<T> {
                fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                    let value = from.deserialize_struct(::core::stringify!($name), FIELDS, Fields(::core::marker::PhantomData))?;
                    $check(value).map_err(_s::Error::custom)
                }
            }

            struct Fields<T>(::core::marker::PhantomData<T>);

            impl<'de, T: Real + Deserialize<'de>> _s::Visitor<'de> for Fields<T> {
                type Value = $name<T>;

                fn expecting(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    ::core::write!(f, "a `{}` with the fields {:?}", ::core::stringify!($name), FIELDS)
                }

                fn visit_seq<S: _s::SeqAccess<'de>>(self, mut items: S) -> Result<$name<T>, S::Error> {
                    let short = |name: &str| _s::Error::invalid_length(FIELDS.iter().take_while(|it| **it != name).count(), &self);
                    Ok($name { $($field: items.next_element()?.ok_or_else(|| short(::core::stringify!($field)))?),* })
                }

                fn visit_map<S: _s::MapAccess<'de>>(self, mut entries: S) -> Result<$name<T>, S::Error> {
                    $(let mut $field = None;)*
                    while let Some(index) = entries.next_key_seed(_s::Key(FIELDS))? {
                        $(if FIELDS[index] == ::core::stringify!($field) && $field.replace(entries.next_value()?).is_some() {
                            return Err(_s::Error::duplicate_field(FIELDS[index]));
                        })*
                    }
                    Ok($name { $($field: $field.ok_or_else(|| <S::Error as _s::Error>::missing_field(::core::stringify!($field)))?),* })
                }
            }
        };
    };
    ($($name:ident)*) => { $($crate::__plain_serde!(@of $name);)* };
}
