//! One PDF of many documents, in bounded memory.
//!
//! A laid-out page takes some forty times the room of its PDF, so pages are exported a volume at a
//! time, and the volumes are then joined.

use std::mem;

use lopdf::{Document, Object, ObjectId, dictionary};

use super::world::{Pages, Printing};
use crate::fault::{Outcome, fault};

/// Each volume embeds its own letters, which take about as much as ten pages.
const VOLUME_PAGES: usize = 400;

pub struct Binder {
    printing: Printing,
    volume_pages: usize,
    waiting: Vec<Pages>,
    volumes: Vec<Outcome<Vec<u8>>>,
}

impl Binder {
    pub fn new(printing: Printing) -> Binder {
        Binder {
            printing,
            volume_pages: VOLUME_PAGES,
            waiting: Vec::new(),
            volumes: Vec::new(),
        }
    }

    pub fn add(&mut self, document: Pages) {
        if self.waiting.iter().map(Pages::len).sum::<usize>() >= self.volume_pages {
            self.close_volume();
        }
        self.waiting.push(document);
    }

    /// `None` if nothing was added.
    pub fn pdf(mut self) -> Option<Outcome<Vec<u8>>> {
        self.close_volume();
        if self.volumes.len() <= 1 {
            return self.volumes.pop();
        }

        let volumes: Outcome<Vec<Vec<u8>>> = self.volumes.into_iter().collect();
        let unjoined = |error: lopdf::Error| {
            fault("error.template").with("detail", error.to_string().as_str())
        };
        Some(volumes.and_then(|volumes| joined(volumes).map_err(unjoined)))
    }

    fn close_volume(&mut self) {
        let volume = Pages::merged(mem::take(&mut self.waiting), self.printing);
        self.volumes.extend(volume.map(|pages| pages.pdf()));
    }
}

/// The first volume's file, with all volumes' trees of pages under a new root.
fn joined(volumes: Vec<Vec<u8>>) -> lopdf::Result<Vec<u8>> {
    let mut files = volumes.into_iter().map(|bytes| Document::load_mem(&bytes));
    let mut whole = files.next().unwrap_or_else(|| Ok(Document::new()))?;
    let mut trees = vec![tree_of_pages(&whole)?];

    for file in files {
        let mut file = file?;
        file.renumber_objects_with(whole.max_id + 1);
        trees.push(tree_of_pages(&file)?);
        whole.max_id = file.max_id;
        whole.objects.append(&mut file.objects);
    }
    put_under_one_root(&mut whole, trees)?;

    // These would tell of the first volume alone.
    let catalog = whole.catalog_mut()?;
    catalog.remove(b"Outlines");
    catalog.remove(b"Metadata");
    whole.prune_objects();

    let mut bytes = Vec::new();
    whole.save_to(&mut bytes)?;
    Ok(bytes)
}

fn tree_of_pages(file: &Document) -> lopdf::Result<ObjectId> {
    file.catalog()?.get(b"Pages")?.as_reference()
}

fn put_under_one_root(whole: &mut Document, trees: Vec<ObjectId>) -> lopdf::Result<()> {
    let root = whole.new_object_id();
    let mut count = 0;
    for tree in &trees {
        let tree = whole.get_dictionary_mut(*tree)?;
        tree.set("Parent", root);
        count += tree.get(b"Count")?.as_i64()?;
    }

    let kids: Vec<Object> = trees.into_iter().map(Object::from).collect();
    whole.set_object(
        root,
        dictionary! { "Type" => "Pages", "Kids" => kids, "Count" => count },
    );
    whole.catalog_mut()?.set("Pages", root);
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::render::world::compile;

    fn bound(printing: Printing) -> Vec<u8> {
        let mut binder = Binder::new(printing);
        binder.volume_pages = 2;
        for name in ["Альфа", "Beta", "Gamma", "Delta", "Epsilon"] {
            let source = format!("#set text(font: \"Libertinus Serif\")\n= {name}");
            binder.add(compile(&source).ok().unwrap());
        }
        binder.pdf().unwrap().unwrap()
    }

    /// As poppler reads them, which must find nothing to mend.
    fn pages(pdf: &[u8]) -> Vec<String> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(file.path(), pdf).unwrap();
        let read = Command::new("pdftotext")
            .arg(file.path())
            .arg("-")
            .output()
            .unwrap();
        assert_eq!(String::from_utf8_lossy(&read.stderr), "");

        let text = String::from_utf8(read.stdout).unwrap();
        text.split_terminator('\u{c}')
            .map(|page| page.trim().into())
            .collect()
    }

    #[test]
    fn volumes_join_in_order_and_to_the_same_bytes() {
        let simplex = bound(Printing::Simplex);
        assert_eq!(
            pages(&simplex),
            ["Альфа", "Beta", "Gamma", "Delta", "Epsilon"]
        );
        assert_eq!(simplex, bound(Printing::Simplex));

        let duplex = pages(&bound(Printing::Duplex));
        assert_eq!(duplex.join("|"), "Альфа||Beta||Gamma||Delta||Epsilon|");
    }
}
