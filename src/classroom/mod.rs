//! A group of students: its roster, who gets which variant, spreadsheets, marks, and Moodle.

pub mod assignment;
mod compact_glyph;
pub mod compact_svg;
pub mod marking;
pub mod moodle;
mod recognition;
pub mod register;
pub mod roster;
mod typed_answer;
pub mod workbooks;
