//! Sizes the pools from the CPU and memory that the machine or its container allows.

use std::fs;
use std::path::Path;

/// Each job in hand is taken to need this much, in its worker and in the service.
const BYTES_PER_JOB: u64 = 1 << 30;
const MAX_WORKER_BYTES: u64 = 4 << 30;
/// A worker's libraries alone take about a third of this.
const MIN_WORKER_BYTES: u64 = 192 << 20;

#[derive(Clone, Copy)]
pub(super) struct Capacity {
    cpus: usize,
    memory: Option<u64>,
}

impl Capacity {
    pub fn detect() -> Self {
        let groups = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
        Self {
            // This already follows the control group's quota, and the affinity mask.
            cpus: std::thread::available_parallelism().map_or(1, usize::from),
            memory: memory_limit(Path::new("/sys/fs/cgroup"), &groups),
        }
    }

    pub fn workers(self) -> usize {
        let jobs = self.memory.map_or(u64::MAX, |bytes| bytes / BYTES_PER_JOB);
        (jobs as usize).clamp(1, self.cpus)
    }

    /// The workers share half of the memory. The rest is for uploads and results.
    pub fn worker_memory(self, workers: usize) -> u64 {
        let share = self
            .memory
            .map_or(u64::MAX, |bytes| bytes / 2 / workers as u64);
        share.clamp(MIN_WORKER_BYTES, MAX_WORKER_BYTES)
    }
}

/// The least limit of this process's control groups and their ancestors, in either version.
fn memory_limit(mount: &Path, groups: &str) -> Option<u64> {
    let hierarchies = groups.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let group = Path::new(group.trim_start_matches('/'));
        match controllers {
            "" => Some((mount.to_owned(), group, "memory.max")),
            "memory" => Some((mount.join("memory"), group, "memory.limit_in_bytes")),
            _ => None,
        }
    });
    let files = hierarchies.flat_map(|(root, group, name)| {
        group
            .ancestors()
            .map(move |group| root.join(group).join(name))
    });
    files
        .filter_map(|file| fs::read_to_string(file).ok()?.trim().parse().ok())
        .min()
}

#[cfg(test)]
mod tests {
    use super::*;

    const GIB: u64 = 1 << 30;

    #[test]
    fn the_tightest_limit_above_the_process_counts() {
        let mount = tempfile::tempdir().unwrap();
        for (file, limit) in [
            ("pod/app/memory.max", "max\n"),
            ("pod/memory.max", "2048\n"),
            ("other/memory.max", "1\n"),
            ("memory/memory.limit_in_bytes", "4096\n"),
        ] {
            let path = mount.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, limit).unwrap();
        }
        assert_eq!(memory_limit(mount.path(), "0::/pod/app\n"), Some(2048));
        // With version 1, a container sees its own group at the root of the mount.
        assert_eq!(
            memory_limit(mount.path(), "5:cpu:/other\n4:memory:/docker/abc\n"),
            Some(4096)
        );
        assert_eq!(memory_limit(mount.path(), "0::/\n"), None);
    }

    #[test]
    fn pools_fit_both_limits() {
        let sizes = |cpus, memory| {
            let capacity = Capacity { cpus, memory };
            (
                capacity.workers(),
                capacity.worker_memory(capacity.workers()),
            )
        };
        assert_eq!(sizes(8, None), (8, 4 * GIB));
        assert_eq!(sizes(2, Some(4 * GIB)), (2, GIB));
        assert_eq!(sizes(64, Some(3 * GIB)), (3, GIB / 2));
        assert_eq!(sizes(4, Some(GIB / 4)), (1, MIN_WORKER_BYTES));
    }
}
