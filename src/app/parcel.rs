//! Sends files to the page as one download: a lone file as it is, and several in a zip.

use std::io::{self, BufWriter, Write};
use std::mem;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde_json::{Value, json};
use zip::ZipWriter;
use zip::write::{SimpleFileOptions, StreamWriter};

use super::events::Events;
use crate::service::{Error, NamedFile, Outbox};

/// In bytes.
const CHUNK: usize = 256 << 10;
const NEVER_FAILS: &str = "a sink takes all bytes, and a delivery gives no name twice";

struct ChunkWriter<'a>(&'a Events<'a>);

impl Write for ChunkWriter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let chunk = &bytes[..bytes.len().min(CHUNK)];
        self.0.chunk(&BASE64_STANDARD.encode(chunk));
        Ok(chunk.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Holds one file at most, however many it is given.
pub struct Parcel<'a> {
    events: &'a Events<'a>,
    /// The first, until a second shows that a zip is needed.
    held: Option<NamedFile>,
    zip: Option<ZipWriter<StreamWriter<BufWriter<ChunkWriter<'a>>>>>,
    count: usize,
}

impl<'a> Parcel<'a> {
    pub fn new(events: &'a Events<'a>) -> Parcel<'a> {
        Parcel {
            events,
            held: None,
            zip: None,
            count: 0,
        }
    }

    /// Tells the download's name, which is null if there was no file. `stem` names a zip.
    pub fn finish(self, stem: &str) -> Value {
        let mut name = None;
        if let Some(file) = self.held {
            ChunkWriter(self.events)
                .write_all(&file.bytes)
                .expect(NEVER_FAILS);
            name = Some(file.name);
        }
        if let Some(zip) = self.zip {
            zip.finish().expect(NEVER_FAILS).flush().expect(NEVER_FAILS);
            name = Some(format!("{stem}.zip"));
        }
        json!({"name": name, "files": self.count})
    }

    fn pack(&mut self, file: &NamedFile) {
        let chunks = || BufWriter::with_capacity(CHUNK, ChunkWriter(self.events));
        let zip = self
            .zip
            .get_or_insert_with(|| ZipWriter::new_stream(chunks()));

        // PDF and xlsx are compressed already.
        let quick = SimpleFileOptions::default().compression_level(Some(1));
        zip.start_file(&file.name, quick).expect(NEVER_FAILS);
        zip.write_all(&file.bytes).expect(NEVER_FAILS);
    }
}

impl Outbox for Parcel<'_> {
    fn put(&mut self, file: NamedFile) -> Result<(), Error> {
        self.count += 1;
        if self.count == 1 {
            self.held = Some(file);
            return Ok(());
        }
        for own in mem::take(&mut self.held).iter().chain([&file]) {
            self.pack(own);
        }
        Ok(())
    }
}
