//! What a running job can reach, and what it reports beside its result.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::error::{Code, Error, Result};
use crate::kernel::{Pool, Task};
use crate::models::Models;

/// What all the jobs of a process share.
pub(crate) struct Resources {
    pub kernel: Pool,
    pub models: Models,
    /// The bytes that the files of one job may unpack to.
    pub max_unpacked: u64,
}

pub(crate) struct Context {
    resources: Arc<Resources>,
    timeout: Duration,
    started: Instant,
    cancelled: AtomicBool,
    warnings: Mutex<Vec<String>>,
    timings: Mutex<Vec<(&'static str, Duration)>>,
}

impl Context {
    pub fn new(resources: Arc<Resources>, timeout: Duration) -> Self {
        Self {
            resources,
            timeout,
            started: Instant::now(),
            cancelled: AtomicBool::new(false),
            warnings: Mutex::default(),
            timings: Mutex::default(),
        }
    }

    /// A context without models, for unit tests of code that needs no kernel.
    #[cfg(test)]
    pub fn for_tests() -> Self {
        let resources = Resources {
            kernel: Pool::new(u64::MAX),
            models: Models::default(),
            max_unpacked: 0,
        };
        Self::new(Arc::new(resources), Duration::from_secs(3600))
    }

    /// Fails once the deadline has passed or the client has gone. Long loops call it.
    pub fn check(&self) -> Result<()> {
        if self.remaining().is_zero() {
            Err(self.deadline_error())
        } else if self.cancelled.load(Ordering::Relaxed) {
            Err(Error::new(Code::CANCELLED, "The client went away."))
        } else {
            Ok(())
        }
    }

    pub fn deadline_error(&self) -> Error {
        let seconds = self.timeout.as_secs_f64();
        let detail = format!(
            "The job did not finish within {seconds} s. Send a smaller part, or raise --timeout."
        );
        Error::new(Code::DEADLINE, detail)
    }

    pub fn remaining(&self) -> Duration {
        self.timeout.saturating_sub(self.started.elapsed())
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Runs `task` in a worker process, and takes over its warnings.
    pub fn kernel<T: Task>(&self, task: &T) -> Result<T::Output> {
        let (output, notes) = self.timed("kernel", || {
            self.resources.kernel.run(task, &|| self.check())
        })?;
        notes
            .warnings
            .into_iter()
            .for_each(|warning| self.warn(warning));
        if !notes.reading.is_zero() {
            self.add_time("read", notes.reading);
        }
        Ok(output)
    }

    pub fn models(&self) -> &Models {
        &self.resources.models
    }

    pub fn warn(&self, warning: impl Into<String>) {
        let warning = warning.into();
        let mut warnings = lock(&self.warnings);
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    pub fn warnings(&self) -> Vec<String> {
        lock(&self.warnings).clone()
    }

    /// Runs `work`, and adds its time to that of `stage`.
    pub fn timed<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.add_time(stage, start.elapsed());
        result
    }

    fn add_time(&self, stage: &'static str, time: Duration) {
        let mut timings = lock(&self.timings);
        match timings.iter_mut().find(|(name, _)| *name == stage) {
            Some((_, total)) => *total += time,
            None => timings.push((stage, time)),
        }
    }

    pub fn timings(&self) -> Vec<(&'static str, Duration)> {
        lock(&self.timings).clone()
    }
}

fn lock<T>(list: &Mutex<T>) -> MutexGuard<'_, T> {
    list.lock().unwrap_or_else(PoisonError::into_inner)
}
