//! The greatest height of a fall that the allowable stress permits.

use super::blow::{Approach, Blow};
use crate::fault::{Outcome, Span, fault};
use crate::mechanics::condition::Limit;
use crate::mechanics::weighted::Response;
use crate::quantity::Measure;
use crate::trace::{Expr, Sheet};

/// Writes the factor that brings the stress to its limit, and the height that gives this factor.
/// Returns the factor, and leaves that height in `blow`. `share` is η.
pub fn find_allowable(
    sheet: &mut Sheet,
    blow: &mut Blow,
    share: &Expr,
    at_rest: &Response,
    limit: &Limit,
    span: Span,
) -> Outcome<Expr> {
    let stress = at_rest.stress.as_ref();
    let stress = stress.expect("only a body that has a stress has a limit");
    sheet.say("impact.allowable-factor");
    let factor = sheet.define("k_@dynamic", &limit.bound / stress, Measure::Pure)?;
    sheet.answer("factor", &factor);

    let severity = if blow.is_vertical() {
        &factor * (&factor - 2.0)
    } else {
        factor.pow(2)
    };
    if severity.value() < 0.0 {
        let sudden = (2.0 * stress).shown_in(stress.unit());
        let found = fault("error.no-height").with("stress", sudden.quantity());
        return Err(found.at(span));
    }

    sheet.say("impact.allowable-height");
    let formula = severity * &at_rest.deflection / (2.0 * share);
    let height = sheet.define("[H]", formula, Measure::Size)?;
    sheet.answer("allowable_height", &height);
    blow.approach = Approach::Fall { height };
    Ok(factor)
}
