//! Tells a name that the user has typed from a solver's symbol that looks the same.

/// The letter with which a user's name starts, or nothing for a solver's symbol. A symbol that a
/// solver makes of such a name, with an index, is still the user's; with another letter it is not.
#[derive(Clone, Copy, Debug, Default)]
pub struct TypedLetter(Option<char>);

impl TypedLetter {
    pub(super) fn of(letters: &str) -> TypedLetter {
        TypedLetter(letters.chars().next())
    }

    pub(super) fn starts(self, letters: &str) -> bool {
        self.0.is_some_and(|letter| letters.starts_with(letter))
    }
}

/// Symbols that print alike are equal, whoever has written them.
impl PartialEq for TypedLetter {
    fn eq(&self, _: &TypedLetter) -> bool {
        true
    }
}
