//! The flags that the service and the job commands share.

use std::num::NonZeroU16;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use bytesize::ByteSize;

use super::capacity::Capacity;
use crate::error::Result;
use crate::formats::MAX_UNPACKED;
use crate::job::Resources;
use crate::kernel::Pool;
use crate::models::Models;

#[derive(clap::Args)]
#[command(next_help_heading = "Resources")]
pub(super) struct Runtime {
    /// How many jobs run at once [default: the CPUs allowed, or the GiB of a container's memory if fewer]
    #[arg(long, env = "BREPD_WORKERS", value_name = "N")]
    workers: Option<NonZeroU16>,
    /// Also serve each NAME.safetensors in this folder, as the model NAME
    #[arg(long, env = "BREPD_MODEL_DIR", value_name = "DIR")]
    model_dir: Option<PathBuf>,
    /// The deadline of one job
    #[arg(long, env = "BREPD_TIMEOUT", value_name = "SECONDS", default_value = "120", value_parser = positive_seconds)]
    pub timeout: Duration,
    /// The memory that one kernel worker may use [default: 4GiB, or its share of half a container's memory]
    #[arg(long, env = "BREPD_WORKER_MEMORY", value_name = "SIZE")]
    worker_memory: Option<ByteSize>,
}

impl Runtime {
    pub fn workers(&self) -> usize {
        self.workers.map_or_else(
            || Capacity::detect().workers(),
            |workers| workers.get().into(),
        )
    }

    pub fn worker_memory(&self) -> u64 {
        self.worker_memory.map_or_else(
            || Capacity::detect().worker_memory(self.workers()),
            |size| size.as_u64(),
        )
    }

    pub fn resources(&self) -> Result<Arc<Resources>> {
        let models = Models::load(self.model_dir.as_deref())?;
        Ok(Arc::new(Resources {
            kernel: Pool::new(self.worker_memory()),
            models,
            // A file is held several times over on its way to the kernel.
            max_unpacked: MAX_UNPACKED.min(self.worker_memory() / 4),
        }))
    }
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.0..=1e7).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("give a number of seconds, such as 30 or 0.5")
}

fn positive_seconds(text: &str) -> Result<Duration, &'static str> {
    Some(seconds(text)?)
        .filter(|time| !time.is_zero())
        .ok_or("give more than 0 seconds")
}
