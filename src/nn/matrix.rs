//! A dense row-major matrix: one row for each entity.

/// Rows of `f32`, stored one after another.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Matrix {
    rows: usize,
    columns: usize,
    values: Vec<f32>,
}

impl Matrix {
    pub(crate) fn zeros(rows: usize, columns: usize) -> Self {
        Self::filled(rows, columns, 0.0)
    }

    pub(crate) fn filled(rows: usize, columns: usize, value: f32) -> Self {
        Self::from_vec(rows, columns, vec![value; rows * columns])
    }

    /// Panics unless there are `rows * columns` values.
    pub(crate) fn from_vec(rows: usize, columns: usize, values: Vec<f32>) -> Self {
        assert_eq!(values.len(), rows * columns, "values do not fill the shape");
        Self {
            rows,
            columns,
            values,
        }
    }

    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        value: impl Fn(usize, usize) -> f32,
    ) -> Self {
        let mut values = Vec::with_capacity(rows * columns);
        for row in 0..rows {
            values.extend((0..columns).map(|column| value(row, column)));
        }
        Self::from_vec(rows, columns, values)
    }

    /// Puts matrices with the same number of rows side by side.
    pub(crate) fn join(parts: &[&Self]) -> Self {
        let rows = parts.first().map_or(0, |part| part.rows);
        assert!(
            parts.iter().all(|part| part.rows == rows),
            "row counts differ"
        );
        let columns = parts.iter().map(|part| part.columns).sum();
        let mut values = Vec::with_capacity(rows * columns);
        for row in 0..rows {
            for part in parts {
                values.extend_from_slice(part.row(row));
            }
        }
        Self::from_vec(rows, columns, values)
    }

    /// Takes another shape and keeps the allocation. The values are left to be overwritten.
    pub(crate) fn reshape(&mut self, rows: usize, columns: usize) {
        self.values.resize(rows * columns, 0.0);
        (self.rows, self.columns) = (rows, columns);
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows
    }

    pub(crate) fn columns(&self) -> usize {
        self.columns
    }

    #[inline]
    pub(crate) fn row(&self, row: usize) -> &[f32] {
        &self.values[row * self.columns..][..self.columns]
    }

    #[inline]
    pub(crate) fn row_mut(&mut self, row: usize) -> &mut [f32] {
        &mut self.values[row * self.columns..][..self.columns]
    }

    pub(crate) fn iter_rows(&self) -> impl ExactSizeIterator<Item = &[f32]> {
        (0..self.rows).map(|row| self.row(row))
    }

    pub(crate) fn values(&self) -> &[f32] {
        &self.values
    }

    pub(crate) fn values_mut(&mut self) -> &mut [f32] {
        &mut self.values
    }

    pub(crate) fn add(&mut self, other: &Self) {
        add_into(&mut self.values, &other.values);
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.values.iter().all(|value| value.is_finite())
    }
}

/// `target += source`, element by element.
#[inline]
pub(crate) fn add_into(target: &mut [f32], source: &[f32]) {
    debug_assert_eq!(target.len(), source.len());
    for (target, source) in target.iter_mut().zip(source) {
        *target += source;
    }
}

/// `target = max(target, source)`, element by element. NaN wins, so that an overflow shows.
#[inline]
pub(crate) fn max_into(target: &mut [f32], source: &[f32]) {
    debug_assert_eq!(target.len(), source.len());
    for (target, &source) in target.iter_mut().zip(source) {
        *target = if *target > source || target.is_nan() {
            *target
        } else {
            source
        };
    }
}
