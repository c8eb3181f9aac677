package org.silverpep.internal.exact.line;

import java.util.List;
import org.silverpep.internal.exact.Surd;

/**
 * The claim that the worst case of (F(xn) − F*) / (L |x0 − x*|²), over convex L-smooth f, equals a
 * number.
 *
 * @param composite whether F = f + h, with proximal or projected steps; if not, h = 0
 * @param steps in units of 1/L
 */
public record LineClaim(boolean composite, List<Surd> steps, Surd rate) {
  /** Returns the rate of the instance on a line: 1/(4 sum) with an h, and else 1/(4 sum + 2). */
  public static Surd lineRate(boolean composite, Surd sum) {
    return Surd.HALF.over(Surd.TWO.times(sum).plus(composite ? Surd.ZERO : Surd.ONE));
  }
}
