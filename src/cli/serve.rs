//! `brepd serve`.

use std::io::IsTerminal;
use std::net::TcpListener;
use std::time::Duration;

use bytesize::ByteSize;
use clap::builder::NonEmptyStringValueParser;
use tracing::level_filters::LevelFilter;

use super::files::io_error;
use super::runtime::{Runtime, seconds};
use crate::error::Result;
use crate::http::{self, Settings};

pub(super) const DEFAULT_ADDRESS: &str = "127.0.0.1:8080";

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The address and port to listen on
    #[arg(
        long,
        env = "BREPD_LISTEN",
        value_name = "ADDRESS",
        default_value = DEFAULT_ADDRESS
    )]
    listen: String,
    /// Require this key on the /v1 routes, as `Authorization: Bearer KEY`
    #[arg(long, env = "BREPD_API_KEY", value_name = "KEY", hide_env_values = true, value_parser = NonEmptyStringValueParser::new())]
    api_key: Option<String>,
    /// The largest request body
    #[arg(
        long,
        env = "BREPD_MAX_UPLOAD",
        value_name = "SIZE",
        default_value = "256MiB"
    )]
    max_upload: ByteSize,
    /// How many jobs may wait for a worker before further ones get a 503 [default: 16 for each worker]
    #[arg(long, env = "BREPD_QUEUE", value_name = "N")]
    queue: Option<u16>,
    /// How long to keep serving after SIGTERM while /readyz answers 503
    #[arg(long, env = "BREPD_DRAIN_DELAY", value_name = "SECONDS", default_value = "0", value_parser = seconds)]
    drain_delay: Duration,
    /// The least level that is logged: off, error, warn, info or debug
    #[arg(
        long,
        env = "BREPD_LOG_LEVEL",
        value_name = "LEVEL",
        default_value = "info"
    )]
    log_level: LevelFilter,
    #[command(flatten)]
    runtime: Runtime,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    start_logging(arguments.log_level);
    let Arguments {
        listen, runtime, ..
    } = &arguments;
    let listener = TcpListener::bind(listen).map_err(|cause| {
        io_error(
            format!("Cannot listen on {listen}"),
            format!("{cause}. Choose another --listen."),
        )
    })?;
    let (workers, resources) = (runtime.workers(), runtime.resources()?);
    resources.kernel.warm(workers)?;
    tracing::info!(workers, worker_memory = runtime.worker_memory(), "starting");
    let settings = Settings {
        workers,
        queue: arguments.queue.map_or(16 * workers, usize::from),
        timeout: runtime.timeout,
        max_upload: usize::try_from(arguments.max_upload.as_u64()).unwrap_or(usize::MAX),
        api_key: arguments.api_key.clone(),
        drain_delay: arguments.drain_delay,
    };
    http::serve(listener, settings, resources).map_err(|cause| io_error(listen, cause))
}

/// Logs to standard error: for people on a terminal, and otherwise one JSON object a line.
fn start_logging(level: LevelFilter) {
    let logger = tracing_subscriber::fmt()
        .with_max_level(level)
        .with_target(false)
        .with_writer(std::io::stderr);
    if std::io::stderr().is_terminal() {
        logger.init();
    } else {
        logger.json().flatten_event(true).init();
    }
}
