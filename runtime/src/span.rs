//! Sets of blades that are closed under products: subspaces of the masks, with XOR as the sum.

/// A basis in echelon form. Each row remembers which of the added masks it is the sum of.
#[derive(Clone, Debug, Default)]
pub(crate) struct Span {
    rows: Vec<(u64, u64)>,
}

impl Span {
    /// Adds `mask`, unless it is in the span already. Tells whether it did.
    pub fn add(&mut self, mask: u64) -> bool {
        let (rest, summands) = self.reduce(mask);
        if rest != 0 {
            self.rows.push((rest, summands | 1 << self.rows.len()));
        }
        rest != 0
    }

    /// How many masks have been added.
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// If `mask` is in the span, bit k tells whether the k-th added mask is one of its summands.
    pub fn coordinates(&self, mask: u64) -> Option<u64> {
        let (rest, summands) = self.reduce(mask);
        (rest == 0).then_some(summands)
    }

    fn reduce(&self, mask: u64) -> (u64, u64) {
        self.rows.iter().fold((mask, 0), |(rest, summands), &(row, sources)| {
            if rest ^ row < rest { (rest ^ row, summands ^ sources) } else { (rest, summands) }
        })
    }
}
