#![doc = include_str!("../README.md")]

mod attribute;
mod dump;
mod expansion;
mod geometry;
mod items;
mod page;
mod syntax;

pub use attribute::{begin, fuse};
pub use chevalley_generator::emit::rust::Profile;
pub use expansion::or_stubs as expand;
pub use page::page;
pub use proc_macro2::TokenStream;

#[cfg(test)]
mod tests;
