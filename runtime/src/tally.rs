//! Counts of the steps that a calculation takes. Only the tests keep them, for the listings in `costs`.

#[cfg(test)]
thread_local! {
    pub static TALLIES: std::cell::RefCell<std::collections::BTreeMap<&'static str, f64>> = Default::default();
}

/// Adds 1 or an amount to the count with this name.
macro_rules! tally {
    ($name:literal) => {
        tally!($name, 1)
    };
    ($name:literal, $amount:expr) => {
        #[cfg(test)]
        {
            let amount = num_traits::AsPrimitive::<f64>::as_($amount);
            $crate::tally::TALLIES.with_borrow_mut(|all| *all.entry($name).or_default() += amount);
        }
    };
}
