//! `Pod` and `Zeroable`.

pub use bytemuck::{Pod, Zeroable};

#[doc(hidden)]
#[macro_export]
macro_rules! __derive_bytemuck {
    (bytemuck; $($name:ident: $bound:path, $kind:ident $fields:expr;)*) => {$(
        // An attribute such as `repr(align)` would pad the type, and show here.
        const _: () = ::core::assert!(
            ::core::mem::size_of::<$name<u8>>() == <$name<u8>>::BLADES.len() && ::core::mem::align_of::<$name<u8>>() == 1,
            ::core::concat!("`", ::core::stringify!($name), "` has padding, so it cannot be `Pod`"),
        );
        // SAFETY: the type is `repr(C)` with only fields of type `T`, and no padding. No unsafe code
        // relies on a unit type's norm.
        unsafe impl<T: $crate::__private::derive::bytemuck::Zeroable> $crate::__private::derive::bytemuck::Zeroable for $name<T> {}
        // SAFETY: as above.
        unsafe impl<T: $crate::__private::derive::bytemuck::Pod> $crate::__private::derive::bytemuck::Pod for $name<T> {}
    )*};
}

/// For the struct of a fused module, which has `$count` numbers in fields of these types.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_pod {
    (bytemuck; $name:ident, $count:literal, $($field:ty),*) => {
        ::core::assert!(
            ::core::mem::size_of::<$name<i8>>() == $count && ::core::mem::align_of::<$name<i8>>() == 1,
            ::core::concat!("`", ::core::stringify!($name), "` has padding, so it cannot be `Pod`"),
        );
        // SAFETY: it is `repr(C)`, and each field is `Pod` and holds only numbers of type `T`, with no padding.
        unsafe impl<T: $crate::__private::Ring + $crate::__private::derive::bytemuck::Pod> $crate::__private::derive::bytemuck::Pod for $name<T>
        where
            Self: $crate::__private::derive::bytemuck::Zeroable,
            $($field: $crate::__private::derive::bytemuck::Pod,)*
        {
        }
    };
}
