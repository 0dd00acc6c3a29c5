// In an algebra without points, a direction is a vector already.

#[inline(always)]
fn euclidean<T>(direction: Vector<T>) -> Vector<T> {
    direction
}

#[inline(always)]
fn direction_of<T>(vector: Vector<T>) -> Vector<T> {
    vector
}
