//! A map, a sort, a `collect` and a `map` of pairs, with little code for each type.
//!
//! Every user compiles this crate. The copies of the standard ones, one for each type and closure, would be
//! half of its machine code.

use std::cmp::Ordering;
use std::ops::Index;

#[derive(Clone)]
pub struct Map<K, V> {
    /// In the order of insertion.
    entries: Vec<(K, V)>,
    /// Their indices, in the order of the keys.
    indices: Vec<usize>,
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { entries: Vec::new(), indices: Vec::new() }
    }
}

impl<K: Ord, V> Map<K, V> {
    /// The index of the entry, or where among `indices` it would go.
    fn find(&self, key: &K) -> Result<usize, usize> {
        search(&self.indices, &|index| self.entries[index].0.cmp(key))
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        Some(&self.entries[self.find(key).ok()?].1)
    }

    /// Keeps an earlier value, and says whether there was none.
    pub fn insert(&mut self, key: K, value: V) -> bool {
        let count = self.entries.len();
        self.or_insert(key, value);
        self.entries.len() > count
    }

    pub fn or_insert(&mut self, key: K, value: V) -> &mut V {
        let index = self.index_or_insert(key, value);
        &mut self.entries[index].1
    }

    /// The index of the entry in the order of insertion.
    pub fn index_or_insert(&mut self, key: K, value: V) -> usize {
        self.find(&key).unwrap_or_else(|rank| {
            self.indices.insert(rank, self.entries.len());
            self.entries.push((key, value));
            self.entries.len() - 1
        })
    }

    /// The key at an index in the order of insertion.
    pub fn key_at(&self, index: usize) -> &K {
        &self.entries[index].0
    }

    /// In the order of insertion.
    pub fn into_entries(self) -> Vec<(K, V)> {
        self.entries
    }

    /// In the order of the keys.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &(K, V)> + Clone {
        self.indices.iter().map(|&index| &self.entries[index])
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for Map<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = Self::default();
        for (key, value) in entries {
            map.insert(key, value);
        }
        map
    }
}

impl<K: Ord, V> Index<&K> for Map<K, V> {
    type Output = V;

    fn index(&self, key: &K) -> &V {
        self.get(key).expect("the key was inserted")
    }
}

fn search(indices: &[usize], compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let (mut low, mut high) = (0, indices.len());
    while low < high {
        let middle = (low + high) / 2;
        match compare(indices[middle]) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Ok(indices[middle]),
            Ordering::Greater => high = middle,
        }
    }
    Err(low)
}

pub trait IntoVec: Iterator + Sized {
    /// What `collect` gives, without the dozen functions that it copies for each iterator.
    fn into_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> IntoVec for I {}

pub trait Both<T> {
    /// What `map` gives, without the six functions that it copies for each closure.
    fn both<U>(self, function: impl FnMut(T) -> U) -> [U; 2];
}

impl<T> Both<T> for [T; 2] {
    fn both<U>(self, mut function: impl FnMut(T) -> U) -> [U; 2] {
        let [first, second] = self;
        [function(first), function(second)]
    }
}

/// It is stable.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    for (to, from) in swaps(items.len(), &|a, b| key(&items[a]).cmp(&key(&items[b]))) {
        items.swap(to, from);
    }
}

fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources = Vec::new();
    for index in 0..count {
        // No item counts as equal to a later one, so that goes after it.
        let rank = search(&sources, &|earlier| compare(earlier, index).then(Ordering::Less));
        sources.insert(rank.unwrap_or_else(|rank| rank), index);
    }
    let mut swaps = Vec::new();
    for start in 0..count {
        // Each cycle is walked once, and its indices then name themselves.
        let mut index = start;
        while sources[index] != start {
            swaps.push((index, sources[index]));
            index = std::mem::replace(&mut sources[index], index);
        }
        sources[index] = index;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeMap;

    #[test]
    fn both_agree_with_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        for count in 0..60 {
            let mut items: Vec<(u8, usize)> = (0..count).map(|it| (rng.u8(..20), it)).collect();
            let (mut ours, mut theirs) = (Map::default(), BTreeMap::new());
            for &(key, value) in &items {
                assert_eq!(ours.get(&key), theirs.get(&key));
                assert_eq!(ours.insert(key, value), *theirs.entry(key).or_insert(value) == value);
            }
            assert!(ours.iter().copied().eq(theirs));

            let mut expected = items.clone();
            expected.sort_by_key(|it| it.0);
            sort_by_key(&mut items, |it| it.0);
            assert_eq!(items, expected);
        }
    }
}
