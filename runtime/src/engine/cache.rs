//! What is kept for the way to matrices and back.

use crate::Error;
use crate::transform::Transform;
use chevalley_core::matrices::Frame;
use std::sync::OnceLock;

/// What an algebra works out when it first needs matrices.
pub(crate) struct Cache<T> {
    pub frame: OnceLock<Result<Frame<T>, Error>>,
    pub real: OnceLock<Transform>,
    pub complex: OnceLock<Transform>,
    pub for_products: OnceLock<Transform>,
    /// By how much a product's rounding errors grow on the way back from the frame.
    pub gain: OnceLock<f64>,
}

impl<T> Default for Cache<T> {
    fn default() -> Self {
        let [real, complex, for_products] = Default::default();
        Self { frame: OnceLock::new(), real, complex, for_products, gain: OnceLock::new() }
    }
}
