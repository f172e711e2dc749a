//! Sorting for short lists. Each use of the standard sorts adds kilobytes to the page's download.

use std::cmp::Ordering;

pub trait SortFew<T> {
    /// A stable insertion sort.
    fn sort_few_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn sort_few(&mut self)
    where
        T: Ord,
    {
        self.sort_few_by(T::cmp);
    }
}

impl<T> SortFew<T> for [T] {
    fn sort_few_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for mut i in 1..self.len() {
            while i > 0 && compare(&self[i - 1], &self[i]).is_gt() {
                self.swap(i - 1, i);
                i -= 1;
            }
        }
    }
}
