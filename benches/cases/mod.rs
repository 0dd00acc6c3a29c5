//! What is timed.

#[cfg(feature = "animation")]
mod animation;
mod batches;
mod fused;
mod lanes;
#[cfg(feature = "runtime")]
mod large;
mod motions;
mod rays;
pub mod timing;

use timing::{Case, Group, chained, independent, random, several};

pub fn all() -> Vec<Group> {
    let groups = [
        motions::groups(),
        batches::groups(),
        #[cfg(feature = "animation")]
        animation::groups(),
        lanes::groups(),
        fused::groups(),
        rays::groups(),
        #[cfg(feature = "runtime")]
        large::groups(),
    ];
    groups.into_iter().flatten().collect()
}
