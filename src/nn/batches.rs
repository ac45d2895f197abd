//! Spreads batches of rows over the threads.

use std::sync::{Mutex, OnceLock, PoisonError};

/// A batch size of at most `largest` that gives every thread an equal share of `count` items.
///
/// It is a multiple of `step`, which lets callers fill whole register tiles.
pub(crate) fn batch_size(count: usize, step: usize, largest: usize) -> usize {
    let batches = count.div_ceil(largest).max(1);
    let batches = batches.next_multiple_of(rayon::current_num_threads());
    count.div_ceil(batches).max(1).next_multiple_of(step)
}

/// Runs `work` on every batch, in parallel. A thread stops at its first error.
///
/// The calling thread starts at once, so a small part does not wait for others to wake. Each thread
/// makes one workspace, where rayon's `for_each_init` would make one for every piece of its split.
pub(crate) fn for_each_batch<Batch, Space: Default, E: Send + Sync>(
    batches: impl ExactSizeIterator<Item = Batch> + Send,
    work: impl Fn(Batch, &mut Space) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let threads = batches.len().min(rayon::current_num_threads());
    let queue = Mutex::new(batches);
    let take = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let failure = OnceLock::new();
    let drain = || {
        let mut space = Space::default();
        if let Err(error) = std::iter::from_fn(take).try_for_each(|batch| work(batch, &mut space)) {
            failure.get_or_init(|| error);
        }
    };
    rayon::in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| drain()));
        drain();
    });
    failure.into_inner().map_or(Ok(()), Err)
}
