//! The web page and its samples, which are inside the binary.

use axum::Router;
use axum::http::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::routing::get;

const POLICY: &str = "default-src 'self'; img-src 'self' data: blob:; connect-src 'self' blob:; \
    frame-ancestors 'none'; base-uri 'none'";

/// Path, media type and content.
const FILES: [(&str, &str, &[u8]); 6] = [
    (
        "/",
        "text/html; charset=utf-8",
        include_bytes!("../../web/dist/index.html"),
    ),
    (
        "/assets/app.js",
        "text/javascript; charset=utf-8",
        include_bytes!("../../web/dist/app.js"),
    ),
    (
        "/assets/app.css",
        "text/css; charset=utf-8",
        include_bytes!("../../web/dist/app.css"),
    ),
    (
        "/samples/block.step",
        "model/step",
        include_bytes!("../../samples/block.step"),
    ),
    (
        "/samples/flange.step",
        "model/step",
        include_bytes!("../../samples/flange.step"),
    ),
    (
        "/samples/scan.ply",
        "application/x-ply",
        include_bytes!("../../samples/scan.ply"),
    ),
];

pub(super) fn routes<S: Clone + Send + Sync + 'static>() -> Router<S> {
    FILES
        .into_iter()
        .fold(Router::new(), |router, (path, media_type, content)| {
            // The paths carry no version, so a browser must not keep a script past an upgrade.
            let headers = [
                (CONTENT_TYPE, media_type),
                (CACHE_CONTROL, "no-cache"),
                (CONTENT_SECURITY_POLICY, POLICY),
            ];
            router.route(path, get(move || async move { (headers, content) }))
        })
}
