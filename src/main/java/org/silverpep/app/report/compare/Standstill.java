package org.silverpep.app.report.compare;

import java.util.Optional;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Decimals;

/**
 * The worst case of staying at x0, in the units of a rate. A quadratic attains each value.
 *
 * @param needsZeroH whether the value holds only for h = 0, and the setting allows other h
 */
record Standstill(double rate, boolean needsZeroH) {
  /** Returns nothing where staying has no finite rate even for h = 0. */
  static Optional<Standstill> of(Setting setting) {
    boolean composite = setting.method() != Method.GD;
    boolean fromDistance = setting.initial() == Initial.DISTANCE;
    Standstill still =
        switch (setting.metric()) {
          // f(x) - f* <= L |x - x*|^2 / 2
          case GAP -> fromDistance ? new Standstill(0.5, composite) : new Standstill(1, false);
          // mu |x - x*|^2 / 2 <= F(x) - F*
          case DISTANCE -> new Standstill(fromDistance ? 1 : 2 / setting.relativeMu(), false);
          // |grad f(x)|^2 <= 2 L (f(x) - f*) <= L^2 |x - x*|^2
          case GRADIENT -> new Standstill(fromDistance ? 1 : 2, composite);
        };
    return Optional.of(still).filter(value -> Double.isFinite(value.rate()));
  }

  String explanation() {
    String value = Decimals.nearest(rate, 8);
    return needsZeroH
        ? "The yardstick is "
            + value
            + ", the rate of not moving when h = 0; for general h not moving guarantees nothing."
        : "Not moving has the rate " + value + ".";
  }
}
