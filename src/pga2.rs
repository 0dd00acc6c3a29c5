#![doc = page!("docs/pga2.md")]

use crate::ready_made::ready_made;

pub use crate::geometry::{NotRigid, NotSimilar};

ready_made!({ p = 2, r = 1, geometry = projective, __module = pga2 } with the Jacobians of estimation);

#[cfg(feature = "shaders")]
crate::ready_made::skinning::skinning_shaders!([s e12] [e01 e02]);
#[cfg(feature = "shaders")]
crate::ready_made::similarity_shaders::shaders!(
    Motor motor [e01 e02], Point point [x y], Direction direction [x y], Vector vector [e0], Bivector bivector [e20 e01]
);
