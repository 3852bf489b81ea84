//! The languages of documents and messages.

/// The language of documents and messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Lang {
    /// Ukrainian
    Uk,
    /// Russian
    Ru,
    /// English
    #[default]
    En,
}

impl Lang {
    pub(crate) const ALL: [Lang; 3] = [Lang::Uk, Lang::Ru, Lang::En];

    pub(crate) fn code(self) -> &'static str {
        ["uk", "ru", "en"][self as usize]
    }

    /// Finds the `lang` line without parsing, so that even a broken file's errors are in its language.
    pub(crate) fn of_text(text: &str) -> Lang {
        let value = text.lines().find_map(|line| {
            Some(
                line.get(..4)
                    .filter(|key| key.eq_ignore_ascii_case("lang"))
                    .and(line.split_once(':'))?
                    .1,
            )
        });
        Lang::named(
            value
                .unwrap_or("")
                .split('#')
                .next()
                .unwrap_or("")
                .trim()
                .trim_matches(['"', '\'']),
        )
    }

    pub(crate) fn named(code: &str) -> Lang {
        Lang::ALL
            .into_iter()
            .find(|lang| lang.code().eq_ignore_ascii_case(code))
            .unwrap_or_default()
    }
}
