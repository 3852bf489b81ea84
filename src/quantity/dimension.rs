//! Dimensions as powers of force, length, time, angle and temperature.

/// Force is a base rather than mass, since nearly every quantity here is made of forces and
/// lengths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dim {
    pub force: i8,
    pub length: i8,
    pub time: i8,
    /// Tells `30 deg` from `30` in a task. Formulas treat a radian as a pure number.
    pub angle: i8,
    pub temperature: i8,
}

impl Dim {
    pub const NONE: Dim = Dim::new(0, 0, 0, 0);
    pub(super) const FORCE: Dim = Dim::new(1, 0, 0, 0);
    pub(super) const LENGTH: Dim = Dim::new(0, 1, 0, 0);
    pub(super) const TIME: Dim = Dim::new(0, 0, 1, 0);
    pub(super) const ANGLE: Dim = Dim::new(0, 0, 0, 1);
    pub(super) const MASS: Dim = Dim::new(1, -1, 2, 0);
    pub(super) const STRESS: Dim = Dim::new(1, -2, 0, 0);
    pub(super) const WORK: Dim = Dim::new(1, 1, 0, 0);
    pub(super) const POWER: Dim = Dim::new(1, 1, -1, 0);
    pub(super) const SPIN: Dim = Dim::new(0, 0, -1, 1);
    pub(super) const TEMPERATURE: Dim = Dim {
        temperature: 1,
        ..Dim::NONE
    };

    pub const fn new(force: i8, length: i8, time: i8, angle: i8) -> Dim {
        Dim {
            force,
            length,
            time,
            angle,
            temperature: 0,
        }
    }

    /// The dimension of a product. Powers saturate, since a task may type any of them.
    pub fn times(self, other: Dim) -> Dim {
        Dim {
            force: self.force.saturating_add(other.force),
            length: self.length.saturating_add(other.length),
            time: self.time.saturating_add(other.time),
            angle: self.angle.saturating_add(other.angle),
            temperature: self.temperature.saturating_add(other.temperature),
        }
    }

    pub fn pow(self, power: i8) -> Dim {
        self.map(|exponent| exponent.saturating_mul(power))
    }

    /// `None` when the root has no whole dimension, as √m.
    pub fn root(self, degree: i8) -> Option<Dim> {
        let root = self.map(|exponent| exponent / degree);
        root.pow(degree).agrees(self).then_some(root)
    }

    /// Equal but for angles.
    pub fn agrees(self, other: Dim) -> bool {
        Dim { angle: 0, ..self } == Dim { angle: 0, ..other }
    }

    fn map(self, change: impl Fn(i8) -> i8) -> Dim {
        Dim {
            force: change(self.force),
            length: change(self.length),
            time: change(self.time),
            angle: change(self.angle),
            temperature: change(self.temperature),
        }
    }
}
