//! Blades, versors, linear maps and lattices.

use super::convert::{Mask, Scalar, numbers, rows};
use super::section::functions;
use crate::exactness::exactly;
use crate::fault::Fault;
use crate::value::Value;
use chevalley_runtime::{Matrix, Multivector as X};

functions! {
    "Blades and subspaces", reserved, cl, scope;
    any is_blade(x: X<T>) "Whether it is an outer product of vectors." => x.is_blade();
    any check_blade(x: X<T>) "Names a Plücker relation that it violates, if there is one." => x.check_blade()?;
    any factor(x: X<T>) "Vectors whose outer product is this blade." => x.factor()?;
    ordered factor(x: X<T>, p: usize, q: usize, o: usize) "The same, with p positive, q negative and o null vectors." => x.factor_with_signature(p, q, o)?;
    ordered blade_signature(x: X<T>) "How many of an orthogonal basis of the blade are positive, negative and null." => <[usize; 3]>::from(x.blade_signature()?).to_vec();
    any pluecker_relations(grade: usize) "The relations that blades of this grade satisfy. a12 is the coefficient of e12." => cl.pluecker_relations(grade)?;
    any ritt_wu_basis(pivot: Mask) "Those that are enough where the coefficient of this basis blade is not 0." => cl.ritt_wu_basis(pivot.0)?;
    any reduce_by_ritt_wu(pivot: Mask, polynomial: Value) "What a polynomial equals on such blades." => cl.reduce_by_ritt_wu(pivot.0, &exactly(&polynomial)?)?;
    any contains(blade: X<T>, x: X<T>) "Whether the subspace of the blade holds that of x." => blade.contains(&x)?;
    any flat_contains(blade: X<T>, base: X<T>, point: X<T>) "Whether the flat through base along the blade holds the point." => blade.flat_contains(&base, &point)?;
    any meet(a: X<T>, b: X<T>) "A blade for the intersection of two blades' subspaces." => a.meet(&b)?;
    any join(a: X<T>, b: X<T>) "A blade for their sum." => a.join(&b)?;
    any projection(x: X<T>, blade: X<T>) "The orthogonal projection of x onto the blade." => x.projection(&blade)?;
    any rejection(x: X<T>, blade: X<T>) "Its projection onto what is orthogonal to the blade." => x.rejection(&blade)?;
    any reflection(x: X<T>, blade: X<T>) "Its mirror image in the blade." => x.reflection(&blade)?;
    real rotation(x: X<T>, plane: X<T>, angle: Scalar<T>) "x, turned in the plane by an angle in radians." => x.rotation(&plane, angle.0)?;
    real rotation_between(x: X<T>, from: X<T>, to: X<T>) "x, turned as one vector must be to point along another." => x.rotation_between(&from, &to)?;
    any is_versor(x: X<T>) "Whether it is a geometric product of invertible vectors." => x.is_versor()?;
    any factor_versor(x: X<T>) "Those vectors." => x.factor_versor()?;
    real commuting_planes(bivector: X<T>) "Blades that commute, and sum to it." => bivector.commuting_planes()?;
    any apply(matrix: Matrix<Scalar<T>>, x: X<T>) "The outermorphism with this matrix, on x." => cl.outermorphism(numbers(&matrix))?.apply(&x)?;
    any determinant(matrix: Matrix<Scalar<T>>) "What that multiplies the pseudoscalar by." => Scalar(cl.outermorphism(numbers(&matrix))?.determinant());
    any adjoint(matrix: Matrix<Scalar<T>>) "The matrix of its adjoint under the form." => rows(cl.outermorphism(numbers(&matrix))?.adjoint()?.matrix());
    any reciprocal(vectors: Vec<X<T>>) "The reciprocal frame." => cl.lattice(&vectors)?.reciprocal()?.basis();
    any volume(vectors: Vec<X<T>>) "The volume of their cell." => Scalar(cl.lattice(&vectors)?.volume()?);
    any volume_squared(vectors: Vec<X<T>>) "The `norm_squared` of their outer product." => Scalar(cl.lattice(&vectors)?.volume_squared());
    any normal(vectors: Vec<X<T>>, indices: Vec<i64>) "The normal of the lattice planes with these Miller indices." => cl.lattice(&vectors)?.normal(&indices)?;
    any plane(vectors: Vec<X<T>>, indices: Vec<i64>) "The blade along those planes." => cl.lattice(&vectors)?.plane(&indices)?;
    ordered miller_indices(vectors: Vec<X<T>>, blade: X<T>) "The indices of the lattice planes along a blade." => cl.lattice(&vectors)?.miller_indices(&blade)?;
}
