//! Starts, reuses and replaces worker processes.

use std::any::type_name;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{env, fs};

use serde::Serialize;

use super::wire::Message;
use super::{Task, wire, worker};
use crate::error::{Code, Error, Result};

const CRASHED: Code = Code::unusable("kernel_crashed");
const MEMORY_LIMIT: Code = Code::new("memory_limit", 413);
/// How often a busy worker's deadline, client and memory are looked at.
const WATCH_INTERVAL: Duration = Duration::from_millis(20);
/// A worker left larger than this by a task is replaced, which returns its memory.
const MAX_IDLE_BYTES: u64 = 256 << 20;

/// It grows to the number of tasks that run at once, which its callers bound.
pub(crate) struct Pool {
    idle: Mutex<Vec<Worker>>,
    memory_cap: u64,
    lost: AtomicU64,
}

impl Pool {
    pub fn new(memory_cap: u64) -> Self {
        Self {
            idle: Mutex::default(),
            memory_cap,
            lost: AtomicU64::new(0),
        }
    }

    /// Starts `count` workers ahead of the first tasks.
    pub fn warm(&self, count: usize) -> Result<()> {
        let workers = (0..count)
            .map(|_| Worker::spawn())
            .collect::<Result<Vec<_>>>()?;
        self.idle().extend(workers);
        Ok(())
    }

    /// Runs `task`, and kills its worker as soon as `check` fails.
    pub fn run<T: Task>(&self, task: &T, check: &dyn Fn() -> Result<()>) -> wire::Reply<T::Output> {
        let request = Message::new((type_name::<T>(), task))?;
        let reply = self.exchange(&request, check)?;
        postcard::from_bytes(&reply).map_err(Error::internal)?
    }

    /// How many workers have crashed or been killed.
    pub fn workers_lost(&self) -> u64 {
        self.lost.load(Ordering::Relaxed)
    }

    fn exchange(
        &self,
        request: &Message<impl Serialize>,
        check: &dyn Fn() -> Result<()>,
    ) -> Result<Vec<u8>> {
        check()?;
        let mut worker = self.live_worker()?;
        let watch = || check().and_then(|()| self.check_memory(&worker));
        let mut stream = Watched {
            socket: &worker.socket,
            watch: &watch,
            stopped_by: None,
        };
        match request
            .send(&mut stream)
            .and_then(|()| wire::receive(&mut stream))
        {
            Ok(reply) => {
                if worker.resident_bytes() <= MAX_IDLE_BYTES.min(self.memory_cap) {
                    self.idle().push(worker);
                }
                Ok(reply)
            }
            Err(_) => {
                self.lost.fetch_add(1, Ordering::Relaxed);
                Err(stream.stopped_by.unwrap_or_else(|| worker.crash_report()))
            }
        }
    }

    fn live_worker(&self) -> Result<Worker> {
        let next_idle = || self.idle().pop();
        while let Some(mut worker) = next_idle() {
            if matches!(worker.process.try_wait(), Ok(None)) {
                return Ok(worker);
            }
            self.lost.fetch_add(1, Ordering::Relaxed);
        }
        Worker::spawn()
    }

    fn check_memory(&self, worker: &Worker) -> Result<()> {
        if worker.resident_bytes() > self.memory_cap {
            let cap = self.memory_cap >> 20;
            let detail = format!(
                "The kernel needed more than {cap} MiB. Send a smaller part, or raise --worker-memory."
            );
            return Err(Error::new(MEMORY_LIMIT, detail));
        }
        Ok(())
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct Worker {
    process: Child,
    socket: UnixStream,
}

impl Worker {
    fn spawn() -> Result<Self> {
        Self::try_spawn()
            .map_err(|cause| Error::internal(format!("a kernel worker did not start: {cause}")))
    }

    fn try_spawn() -> io::Result<Self> {
        let (socket, theirs) = UnixStream::pair()?;
        socket.set_read_timeout(Some(WATCH_INTERVAL))?;
        socket.set_write_timeout(Some(WATCH_INTERVAL))?;
        // If an upgrade has replaced the binary, only the link still leads to this version.
        let program = env::current_exe()
            .ok()
            .filter(|path| path.exists())
            .unwrap_or("/proc/self/exe".into());
        let mut command = Command::new(program);
        command
            .arg(worker::COMMAND)
            .stdin(OwnedFd::from(theirs))
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        // Ctrl-C must reach the service alone, so that the requests in hand can finish.
        command.process_group(0);
        // CSF_* would change how the kernel heals shapes, and a worker has no use for the API key.
        for (name, _) in env::vars_os() {
            if name
                .to_str()
                .is_some_and(|name| name.starts_with("CSF_") || name.starts_with("BREPD_"))
            {
                command.env_remove(name);
            }
        }
        Ok(Self {
            process: command.spawn()?,
            socket,
        })
    }

    /// Zero where the system has no `/proc`.
    fn resident_bytes(&self) -> u64 {
        let status =
            fs::read_to_string(format!("/proc/{}/status", self.process.id())).unwrap_or_default();
        let kibibytes = status
            .lines()
            .find_map(|line| line.strip_prefix("VmRSS:")?.strip_suffix("kB"));
        kibibytes
            .and_then(|value| value.trim().parse::<u64>().ok())
            .unwrap_or(0)
            << 10
    }

    fn stop(&mut self) -> io::Result<std::process::ExitStatus> {
        self.process.kill()?;
        self.process.wait()
    }

    fn crash_report(&mut self) -> Error {
        let status = self
            .stop()
            .map_or_else(|cause| cause.to_string(), |status| status.to_string());
        let detail = format!(
            "The geometry kernel crashed on this file ({status}). Check the model in a CAD tool, and export it again."
        );
        Error::new(CRASHED, detail)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // It can only fail for a process that is already gone.
        let _ = self.stop();
    }
}

/// A socket that asks `watch`, whenever it has waited a while, whether to go on.
struct Watched<'a> {
    socket: &'a UnixStream,
    watch: &'a dyn Fn() -> Result<()>,
    /// Kept here, since the encoder does not pass a writer's error on.
    stopped_by: Option<Error>,
}

impl Watched<'_> {
    fn retry(
        &mut self,
        mut attempt: impl FnMut(&UnixStream) -> io::Result<usize>,
    ) -> io::Result<usize> {
        while self.stopped_by.is_none() {
            match attempt(self.socket) {
                Err(error)
                    if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) =>
                {
                    self.stopped_by = (self.watch)().err();
                }
                result => return result,
            }
        }
        Err(ErrorKind::ConnectionAborted.into())
    }
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.retry(|mut socket| socket.read(buffer))
    }
}

impl Write for Watched<'_> {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        self.retry(|mut socket| socket.write(buffer))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
