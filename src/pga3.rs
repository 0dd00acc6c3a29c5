#![doc = page!("docs/pga3.md")]

use crate::ready_made::ready_made;

pub use crate::geometry::{EulerOrder, NotRigid, NotSimilar};

ready_made!({ p = 3, r = 1, geometry = projective, __module = pga3 } with the Jacobians of estimation);

#[cfg(feature = "shaders")]
crate::ready_made::skinning::skinning_shaders!([s e23 e31 e12] [e0123 e01 e02 e03]);
#[cfg(feature = "shaders")]
crate::ready_made::similarity_shaders::shaders!(
    Motor motor [e0123 e01 e02 e03], Point point [x y z], Direction direction [x y z], Vector vector [e0],
    Bivector bivector [e01 e02 e03]
);
