//! Reaches every number in a formula or a sentence.

use super::math::{Math, Symbol};
use super::phrase::{Arg, Phrase};
use crate::quantity::Number;

pub trait HoldsNumbers {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number));
}

impl HoldsNumbers for Math {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        match self {
            Math::Number(number) => visit(number),
            Math::Symbol(Symbol { argument, .. }) => {
                if let Some(argument) = argument {
                    argument.each_number(visit);
                }
            }
            Math::Row(items) | Math::Call(_, items) => items.each_number(visit),
            Math::Fraction(first, second) | Math::Power(first, second) => {
                first.each_number(visit);
                second.each_number(visit);
            }
            Math::Root(inner, _) | Math::Bracketed(_, inner) | Math::Answer(inner) => {
                inner.each_number(visit);
            }
            Math::Unit(_)
            | Math::Pi
            | Math::Sign(_)
            | Math::Mark(_)
            | Math::Text(_)
            | Math::Word(_)
            | Math::Zero(_) => {}
        }
    }
}

impl HoldsNumbers for Arg {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        match self {
            Arg::Text(_) => {}
            Arg::Math(math) => math.each_number(visit),
            Arg::Phrase(phrase) => phrase.each_number(visit),
            Arg::List(items) => items.each_number(visit),
        }
    }
}

impl HoldsNumbers for Phrase {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        for (_, value) in &mut self.args {
            value.each_number(visit);
        }
    }
}

impl<T: HoldsNumbers> HoldsNumbers for Vec<T> {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        for item in self {
            item.each_number(visit);
        }
    }
}

impl<T: HoldsNumbers> HoldsNumbers for Option<T> {
    fn each_number(&mut self, visit: &mut dyn FnMut(&mut Number)) {
        if let Some(item) = self {
            item.each_number(visit);
        }
    }
}
