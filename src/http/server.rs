//! Accepts connections until a stop signal, then lets the requests in hand finish.

use std::io;
use std::os::fd::AsFd;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::{GracefulShutdown, Watcher};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::signal::unix::{SignalKind, signal};
use tokio::time::{sleep, timeout};

use super::gate::Gate;
use super::metrics::Metrics;
use super::{Service, Settings, router};
use crate::job::Resources;

/// How long a connection may take to send a request's head, or stay idle.
const HEAD_TIMEOUT: Duration = Duration::from_secs(75);
const LINGER: Duration = Duration::from_secs(5);

pub(crate) fn serve(
    listener: std::net::TcpListener,
    settings: Settings,
    resources: Arc<Resources>,
) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .max_blocking_threads(settings.workers)
        .enable_all()
        .build()?;
    let gate = Gate::new(&settings);
    let service = Arc::new(Service {
        settings,
        resources,
        gate,
        metrics: Metrics::new(),
        draining: false.into(),
    });
    listener.set_nonblocking(true)?;
    runtime.block_on(async { accept(TcpListener::from_std(listener)?, service).await })
}

async fn accept(listener: TcpListener, service: Arc<Service>) -> io::Result<()> {
    let (mut terminate, mut interrupt) = (
        signal(SignalKind::terminate())?,
        signal(SignalKind::interrupt())?,
    );
    let stop = async {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        service.draining.store(true, Ordering::Relaxed);
        tracing::info!("draining");
        sleep(service.settings.drain_delay).await;
    };
    tokio::pin!(stop);
    let (app, connections) = (router(service.clone()), GracefulShutdown::new());
    tracing::info!(address = %listener.local_addr()?, "listening");
    loop {
        tokio::select! {
            () = &mut stop => break,
            accepted = listener.accept() => match accepted {
                Ok((stream, _)) => drop(tokio::spawn(converse(stream, app.clone(), connections.watcher()))),
                Err(cause) => {
                    // Usually out of descriptors, which a moment's wait gives back.
                    tracing::warn!(%cause, "a connection could not be accepted");
                    sleep(Duration::from_millis(100)).await;
                }
            },
        }
    }
    drop(listener);
    // A client that never reads its response must not keep the process alive.
    if timeout(service.settings.timeout + LINGER, connections.shutdown())
        .await
        .is_err()
    {
        tracing::warn!("connections were still open at the deadline");
    }
    tracing::info!("stopped");
    Ok(())
}

async fn converse(stream: TcpStream, app: Router, watcher: Watcher) -> io::Result<()> {
    stream.set_nodelay(true)?;
    let kept_open = std::net::TcpStream::from(stream.as_fd().try_clone_to_owned()?);
    let mut protocol = http1::Builder::new();
    protocol
        .timer(TokioTimer::new())
        .header_read_timeout(HEAD_TIMEOUT);
    let connection = protocol.serve_connection(TokioIo::new(stream), TowerToHyperService::new(app));
    watcher.watch(connection).await.map_err(io::Error::other)?;
    // Closing on unread input resets the connection, and a client that is still sending a
    // refused upload would lose the response that says why.
    timeout(LINGER, discard_input(&TcpStream::from_std(kept_open)?)).await?
}

async fn discard_input(stream: &TcpStream) -> io::Result<()> {
    let mut buffer = vec![0; 64 << 10];
    loop {
        stream.readable().await?;
        match stream.try_read(&mut buffer) {
            Ok(0) => return Ok(()),
            Err(error) if error.kind() != io::ErrorKind::WouldBlock => return Err(error),
            _ => tokio::task::yield_now().await,
        }
    }
}
