//! What the server answers: the page's files, the task to open, and the page's requests.

use std::convert::Infallible;
use std::io;
use std::net::TcpListener;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::thread;

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{DefaultBodyLimit, Request, State};
use axum::http::{HeaderValue, StatusCode, Uri, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use include_dir::{Dir, include_dir};
use serde_json::Value;
use tokio::sync::mpsc;

use super::guard::Guard;
use crate::app;
use crate::cli::threads::{STACK, Threads};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/web/page");

/// In bytes: a roster and a table at their limits, in base64, and room to spare.
const LARGEST_REQUEST: usize = 64 << 20;
/// Events that wait for a slow reader; this bounds the memory of a download.
const EVENTS_AHEAD: usize = 8;
const CONTENT_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; \
    connect-src 'self'; img-src blob: data:; base-uri 'none'; form-action 'none'; \
    frame-ancestors 'none'";

pub struct Site {
    pub guard: Guard,
    /// The files of the task that the command line has named, or null.
    pub opened: Value,
}

/// Returns only if it fails.
pub fn serve(listener: TcpListener, site: Site) -> io::Result<()> {
    let site = Arc::new(site);
    let router = Router::new()
        .route("/api", post(answer))
        .route("/opened", get(opened))
        .route_layer(middleware::from_fn_with_state(site.clone(), want_token))
        .fallback(get(page_file))
        .layer(DefaultBodyLimit::max(LARGEST_REQUEST))
        .layer(middleware::from_fn_with_state(site.clone(), want_own_host))
        .with_state(site);

    listener.set_nonblocking(true)?;
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    runtime.enable_all().build()?.block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener)?;
        // A small last event would otherwise wait for the one before it to be acknowledged.
        let listener =
            axum::serve::ListenerExt::tap_io(listener, |own| drop(own.set_nodelay(true)));
        axum::serve(listener, router).await
    })
}

async fn want_own_host(State(site): State<Arc<Site>>, request: Request, next: Next) -> Response {
    if !site.guard.is_own(request.headers()) {
        return StatusCode::FORBIDDEN.into_response();
    }

    let mut response = next.run(request).await;
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, CONTENT_POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ] {
        response
            .headers_mut()
            .insert(name, HeaderValue::from_static(value));
    }
    response
}

async fn want_token(State(site): State<Arc<Site>>, request: Request, next: Next) -> Response {
    if site.guard.has_token(request.headers()) {
        next.run(request).await
    } else {
        StatusCode::UNAUTHORIZED.into_response()
    }
}

async fn page_file(uri: Uri) -> Response {
    let name = match uri.path().trim_start_matches('/') {
        "" => "index.html",
        name => name,
    };
    let content_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        _ => "text/javascript",
    };
    match PAGE.get_file(name) {
        Some(file) => ([(header::CONTENT_TYPE, content_type)], file.contents()).into_response(),
        None => StatusCode::NOT_FOUND.into_response(),
    }
}

async fn opened(State(site): State<Arc<Site>>) -> Response {
    (
        [(header::CONTENT_TYPE, "application/json")],
        site.opened.to_string(),
    )
        .into_response()
}

/// The work stops once the page hangs up. A panic ends only this reply, before its last event.
async fn answer(request: Bytes) -> Response {
    let (sender, mut receiver) = mpsc::channel(EVENTS_AHEAD);
    let work = move || {
        let send = |event: String| match sender.blocking_send(Ok::<_, Infallible>(event + "\n")) {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        };
        app::answer(&request, Threads::new(None), &send);
    };
    if thread::Builder::new()
        .stack_size(STACK)
        .spawn(work)
        .is_err()
    {
        return StatusCode::SERVICE_UNAVAILABLE.into_response();
    }

    let events = futures_util::stream::poll_fn(move |context| receiver.poll_recv(context));
    let content_type = [(header::CONTENT_TYPE, "application/x-ndjson")];
    (content_type, Body::from_stream(events)).into_response()
}
