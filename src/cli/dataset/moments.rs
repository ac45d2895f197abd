//! The mean and standard deviation of each column of a feature table, in constant memory.

use ndarray::{Array1, ArrayView2, Axis};

#[derive(Clone)]
pub(super) struct Moments {
    rows: f64,
    pub mean: Array1<f64>,
    /// The sum of squared distances from the mean.
    squares: Array1<f64>,
}

impl Moments {
    pub fn of(table: ArrayView2<f64>) -> Self {
        let mean = table
            .mean_axis(Axis(0))
            .unwrap_or_else(|| Array1::zeros(table.ncols()));
        Self {
            rows: table.nrows() as f64,
            squares: (&table - &mean).pow2().sum_axis(Axis(0)),
            mean,
        }
    }

    /// Chan's update, which does not cancel as a sum of squares would.
    pub fn merge(&mut self, other: &Self) {
        let share = other.rows / (self.rows + other.rows).max(1.0);
        let shift = &other.mean - &self.mean;
        self.squares += &(&other.squares + shift.pow2() * (self.rows * share));
        self.mean += &(shift * share);
        self.rows += other.rows;
    }

    pub fn standard_deviation(&self) -> Array1<f64> {
        (&self.squares / self.rows.max(1.0)).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use ndarray::Array2;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded_cases(64))]

        #[test]
        fn merged_parts_equal_the_whole(values in prop::collection::vec(-1e3..1e3, 40), cut in 0..=20_usize) {
            let table = Array2::from_shape_vec((20, 2), values).unwrap();
            let (top, bottom) = table.view().split_at(Axis(0), cut);
            let mut merged = Moments::of(top);
            merged.merge(&Moments::of(bottom));
            let errors = (merged.standard_deviation() - table.std_axis(Axis(0), 0.0)).abs()
                + (merged.mean - table.mean_axis(Axis(0)).unwrap()).abs();
            prop_assert!(errors.sum() < 1e-9);
        }
    }
}
