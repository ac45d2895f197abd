//! Tells a client not to reuse a connection whose upload was refused unread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::body::HttpBody;
use axum::extract::Request;
use axum::http::HeaderValue;
use axum::http::header::CONNECTION;
use axum::middleware::Next;
use axum::response::Response;

/// In a request's extensions, for the handler that reads its body to the end.
#[derive(Clone)]
pub(super) struct Unread(Arc<AtomicBool>);

impl Unread {
    pub fn clear(&self) {
        self.0.store(false, Ordering::Relaxed);
    }
}

/// The server closes such a connection without saying so, and the next request on it would be lost.
pub(super) async fn announce_close(mut request: Request, next: Next) -> Response {
    let unread = Unread(Arc::new((!request.body().is_end_stream()).into()));
    request.extensions_mut().insert(unread.clone());
    let mut response = next.run(request).await;
    if unread.0.load(Ordering::Relaxed) {
        response
            .headers_mut()
            .insert(CONNECTION, HeaderValue::from_static("close"));
    }
    response
}
