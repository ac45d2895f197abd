//! Back-pressure: bounds the jobs that run, those that wait, and the upload bytes in memory.

use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Settings;
use crate::error::{Code, Error, Result};

const BUSY: Code = Code::new("busy", 503);
/// Uploads in memory may add up to this many of the largest for each worker.
const UPLOADS_PER_WORKER: usize = 2;
const MIN_UPLOAD_BUDGET: usize = 64 << 20;

pub(super) struct Gate {
    workers: Arc<Semaphore>,
    /// Running and waiting jobs together.
    places: Arc<Semaphore>,
    capacity: usize,
    upload_bytes: Arc<Semaphore>,
}

/// The right to run a job, until it is dropped.
pub(super) struct Turn {
    _place: OwnedSemaphorePermit,
    _worker: OwnedSemaphorePermit,
}

/// Upload bytes that are counted against the budget, until it is dropped.
#[derive(Default)]
pub(super) struct Reservation(Option<OwnedSemaphorePermit>);

impl Gate {
    pub fn new(settings: &Settings) -> Self {
        let capacity = settings.workers + settings.queue;
        let budget = settings
            .max_upload
            .saturating_mul(UPLOADS_PER_WORKER * settings.workers);
        Self {
            workers: Arc::new(Semaphore::new(settings.workers)),
            places: Arc::new(Semaphore::new(capacity)),
            capacity,
            upload_bytes: Arc::new(Semaphore::new(
                budget.clamp(MIN_UPLOAD_BUDGET, Semaphore::MAX_PERMITS),
            )),
        }
    }

    /// Waits for a worker, or fails at once if the queue is full.
    pub async fn enter(&self) -> Result<Turn> {
        let _place = self
            .places
            .clone()
            .try_acquire_owned()
            .map_err(|_| busy("The queue is full"))?;
        let _worker = self
            .workers
            .clone()
            .acquire_owned()
            .await
            .map_err(Error::internal)?;
        Ok(Turn { _place, _worker })
    }

    /// Takes a worker that no job wants, and no place in the queue.
    pub fn enter_if_free(&self) -> Option<OwnedSemaphorePermit> {
        self.workers.clone().try_acquire_owned().ok()
    }

    /// Counts bytes as they arrive, so that a slow client holds only what it has sent.
    pub fn reserve(&self, reservation: &mut Reservation, bytes: usize) -> Result<()> {
        let permit = u32::try_from(bytes)
            .ok()
            .and_then(|bytes| self.upload_bytes.clone().try_acquire_many_owned(bytes).ok());
        let permit = permit.ok_or_else(|| busy("Too many large uploads are in progress"))?;
        match &mut reservation.0 {
            Some(held) => held.merge(permit),
            empty => *empty = Some(permit),
        }
        Ok(())
    }

    pub fn jobs_in_hand(&self) -> usize {
        self.capacity - self.places.available_permits()
    }
}

fn busy(cause: &str) -> Error {
    Error::new(
        BUSY,
        format!("{cause}. Try again after the time in Retry-After."),
    )
}
