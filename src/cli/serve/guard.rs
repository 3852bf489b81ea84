//! Keeps other sites, and other users of the machine, away from the server.

use std::io;

use axum::http::{HeaderMap, HeaderName, header};

const TOKEN_BYTES: usize = 16;

pub struct Guard {
    pub port: u16,
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> io::Result<Guard> {
        let mut secret = [0; TOKEN_BYTES];
        getrandom::fill(&mut secret).map_err(|error| io::Error::other(error.to_string()))?;
        let token = secret.iter().map(|byte| format!("{byte:02x}")).collect();
        Ok(Guard { port, token })
    }

    /// A browser sends no fragment, so only the page's own script learns the token.
    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/#{}", self.port, self.token)
    }

    /// A foreign `Host` is another site's name that was made to point here.
    pub fn is_own(&self, headers: &HeaderMap) -> bool {
        let is_own_host = |host: &str| {
            let (name, port) = host.split_once(':').unwrap_or((host, "80"));
            ["127.0.0.1", "localhost"].contains(&name) && port == self.port.to_string()
        };
        let origin = text(headers, header::ORIGIN).strip_prefix("http://");
        is_own_host(text(headers, header::HOST))
            && (!headers.contains_key(header::ORIGIN) || origin.is_some_and(is_own_host))
    }

    /// Compares all of it, so that the time taken tells nothing.
    pub fn has_token(&self, headers: &HeaderMap) -> bool {
        let given = text(headers, header::AUTHORIZATION).strip_prefix("Bearer ");
        let given = given.unwrap_or("");
        let pairs = given.bytes().zip(self.token.bytes());
        let differences = pairs.fold(0, |all, (one, other)| all | (one ^ other));
        given.len() == self.token.len() && differences == 0
    }
}

fn text(headers: &HeaderMap, name: HeaderName) -> &str {
    let value = headers.get(name);
    value.and_then(|own| own.to_str().ok()).unwrap_or("")
}
