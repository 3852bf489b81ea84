//! The two planes of a shaft, and the directions across it.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ShaftPlane {
    Vertical,
    Horizontal,
}

impl ShaftPlane {
    /// The index of its symbols, and its name in the keys of results.
    pub fn word(self) -> &'static str {
        match self {
            ShaftPlane::Vertical => "vertical",
            ShaftPlane::Horizontal => "horizontal",
        }
    }

    /// The axis along which its forces are positive. With z to the right, the three are
    /// right-handed.
    pub fn axis(self) -> &'static str {
        match self {
            ShaftPlane::Vertical => "x",
            ShaftPlane::Horizontal => "y",
        }
    }
}

/// A direction square to the shaft. The front is toward the reader.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Across {
    Up,
    Down,
    Front,
    Back,
}

impl Across {
    pub fn plane(self) -> ShaftPlane {
        match self {
            Across::Up | Across::Down => ShaftPlane::Vertical,
            Across::Front | Across::Back => ShaftPlane::Horizontal,
        }
    }

    /// 1 along its plane's axis, and −1 against it.
    pub fn sense(self) -> f64 {
        match self {
            Across::Up | Across::Front => 1.0,
            Across::Down | Across::Back => -1.0,
        }
    }

    /// A quarter turn further, as seen from the right: counterclockwise if `sense` is positive.
    pub fn turned(self, sense: f64) -> Across {
        let (counterclockwise, clockwise) = match self {
            Across::Up => (Across::Front, Across::Back),
            Across::Front => (Across::Down, Across::Up),
            Across::Down => (Across::Back, Across::Front),
            Across::Back => (Across::Up, Across::Down),
        };
        if sense > 0.0 {
            counterclockwise
        } else {
            clockwise
        }
    }
}
