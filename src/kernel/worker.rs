//! The worker process: runs one task at a time, for as long as its parent lives.

use std::any::type_name;
use std::collections::HashMap;
use std::io;
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::wire::{Message, Notes};
use super::{Task, model, wire};
use crate::error::{Error, Result};
use crate::job::Registry;

/// The hidden command that makes the binary a worker.
pub(crate) const COMMAND: &str = "kernel-worker";
/// The kernel recurses over a file's entity graph. Only the pages in use take memory.
const STACK_BYTES: usize = 64 << 20;

static NOTES: Mutex<Notes> = Mutex::new(Notes {
    warnings: Vec::new(),
    reading: Duration::ZERO,
});

fn notes() -> MutexGuard<'static, Notes> {
    NOTES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Adds a warning to the reply of the task that is running.
pub(crate) fn warn(warning: impl Into<String>) {
    notes().warnings.push(warning.into());
}

/// Runs the kernel's own load, transfer and repair of a file, whose time is reported apart.
pub(super) fn reading<T>(read: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = read();
    notes().reading += start.elapsed();
    result
}

/// Shows that a worker answers.
#[derive(Serialize, Deserialize)]
pub(crate) struct Ping;

impl Task for Ping {
    type Output = ();

    fn run(self) -> Result<()> {
        Ok(())
    }
}

/// Takes the request by value, to free it before the work starts.
type Handler = fn(Vec<u8>, &UnixStream) -> io::Result<()>;

#[derive(Default)]
struct Handlers(HashMap<&'static str, Handler>);

impl Registry for Handlers {
    fn task<T: Task>(&mut self) {
        self.0.insert(type_name::<T>(), |request, socket| {
            let task = postcard::from_bytes::<(&str, T)>(&request).map(|(_, task)| task);
            drop(request);
            let output = Error::catch(|| task.map_err(Error::internal)?.run());
            let notes = std::mem::take(&mut *notes());
            let reply: wire::Reply<T::Output> = output.map(|output| (output, notes));
            match Message::new(reply) {
                Ok(reply) => reply.send(socket),
                Err(error) => refuse(error, socket),
            }
        });
    }
}

impl Handlers {
    fn answer(&self, request: Vec<u8>, socket: &UnixStream) -> io::Result<()> {
        let name: &str = postcard::from_bytes(&request).map_err(io::Error::other)?;
        match self.0.get(name) {
            Some(handler) => handler(request, socket),
            None => refuse(
                Error::internal(format!("the task {name} is not registered")),
                socket,
            ),
        }
    }
}

fn refuse(error: Error, socket: &UnixStream) -> io::Result<()> {
    let reply = Message::new(wire::Reply::<()>::Err(error)).map_err(io::Error::other)?;
    reply.send(socket)
}

/// Serves the socket that is this process's standard input.
pub(crate) fn serve() -> io::Result<()> {
    let socket = UnixStream::from(io::stdin().as_fd().try_clone_to_owned()?);
    let replies = socket.try_clone()?;
    let (sender, requests) = mpsc::channel::<Vec<u8>>();
    thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            let mut handlers = Handlers::default();
            handlers.task::<Ping>();
            crate::register(&mut handlers);
            model::initialise();
            for request in requests {
                if handlers.answer(request, &replies).is_err() {
                    exit_now();
                }
                model::release_files();
            }
        })?;
    // This thread keeps reading while the kernel works, so that it sees the parent die at once.
    while wire::receive(&socket).is_ok_and(|request| sender.send(request).is_ok()) {}
    exit_now()
}

fn exit_now() -> ! {
    // SAFETY: `_exit` takes no pointers. Unlike `exit`, it runs none of the kernel's static
    // destructors, which would race with a task that is still running.
    unsafe { libc::_exit(0) }
}
