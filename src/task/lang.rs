//! The languages of documents and messages.

/// The language of documents and messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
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
        match self {
            Lang::Uk => "uk",
            Lang::Ru => "ru",
            Lang::En => "en",
        }
    }

    /// Finds the `lang` line without parsing, so that a broken file's errors are in its language.
    pub(crate) fn of_text(text: &str) -> Lang {
        let code = text.lines().find_map(stated_code);
        Lang::named(code.unwrap_or(""))
    }

    pub(crate) fn named(code: &str) -> Lang {
        Lang::ALL
            .into_iter()
            .find(|lang| lang.code().eq_ignore_ascii_case(code))
            .unwrap_or_default()
    }
}

/// The value in a line such as `lang: "uk"  # Ukrainian`.
fn stated_code(line: &str) -> Option<&str> {
    let (key, rest) = line.split_once(':')?;
    if !key.get(..4)?.eq_ignore_ascii_case("lang") {
        return None;
    }
    let value = rest.split('#').next()?;
    Some(value.trim().trim_matches(['"', '\'']))
}
