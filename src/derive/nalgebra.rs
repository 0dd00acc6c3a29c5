//! `derive = [nalgebra]`: conversions between multivectors and nalgebra's matrices.

// Defined twice, so that no `cfg(feature)` reaches the user's crate.
#[cfg(feature = "nalgebra")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_nalgebra {
    ($degree:literal, $t:ident, from $full:ty: $divides:path, to $($name:ty: $bound:path,)*) => {
        $(
            impl<$t: $bound> ::core::convert::From<$name> for $crate::__private::nalgebra::SMatrix<$t, $degree, $degree> {
                #[inline]
                fn from(value: $name) -> Self {
                    let columns = $crate::__private::nalgebra::transpose(value.to_matrix());
                    Self::from_array_storage($crate::__private::nalgebra::ArrayStorage(columns))
                }
            }
        )*

        impl<$t: $divides> ::core::convert::From<$crate::__private::nalgebra::SMatrix<$t, $degree, $degree>> for $full {
            #[inline]
            fn from(matrix: $crate::__private::nalgebra::SMatrix<$t, $degree, $degree>) -> Self {
                Self::from_matrix($crate::__private::nalgebra::transpose(matrix.data.0))
            }
        }
    };
}

#[cfg(not(feature = "nalgebra"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_nalgebra {
    ($($input:tt)*) => {
        ::core::compile_error!(
            "for `derive = [nalgebra]`, turn on the feature `nalgebra` of `chevalley`"
        );
    };
}

#[cfg(feature = "nalgebra")]
pub use nalgebra::{ArrayStorage, SMatrix};

/// Our matrices are arrays of rows, and nalgebra's are arrays of columns.
#[cfg(feature = "nalgebra")]
#[inline]
pub fn transpose<T: Copy, const N: usize>(matrix: [[T; N]; N]) -> [[T; N]; N] {
    core::array::from_fn(|column| matrix.map(|row| row[column]))
}
