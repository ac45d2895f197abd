//! Spreads batches of rows over the threads.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// A batch size of at most `largest` that gives every thread an equal share of `count` items.
///
/// It is a multiple of `step`, which lets callers fill whole register tiles.
pub(crate) fn batch_size(count: usize, step: usize, largest: usize) -> usize {
    let batches = count.div_ceil(largest).max(1);
    let batches = batches.next_multiple_of(rayon::current_num_threads());
    count.div_ceil(batches).max(1).next_multiple_of(step)
}

/// Runs `work` on every batch, in parallel, and stops at the first error.
///
/// Each thread makes one workspace and reuses it, where rayon's `for_each_init` would make and
/// clear one for every piece of its split.
pub(crate) fn for_each_batch<Batch, Space: Default, E: Send>(
    batches: impl ExactSizeIterator<Item = Batch> + Send,
    work: impl Fn(Batch, &mut Space) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let threads = batches.len().min(rayon::current_num_threads());
    let queue = Mutex::new(batches);
    let take = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    (0..threads).into_par_iter().try_for_each(|_| {
        let mut space = Space::default();
        std::iter::from_fn(take).try_for_each(|batch| work(batch, &mut space))
    })
}
