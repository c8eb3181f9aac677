package org.silverpep.internal.rate;

import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;

/** The worst case of staying at x0. */
public final class StartingPointRate {
  private StartingPointRate() {}

  /** Returns the rate for h = 0, rounded to nearest; a quadratic attains it. It may be infinite. */
  public static double rate(Setting setting) {
    boolean fromDistance = setting.initial() == Initial.DISTANCE;
    return switch (setting.metric()) {
      // f(x) - f* <= L |x - x*|^2 / 2
      case GAP -> fromDistance ? 0.5 : 1;
      // mu |x - x*|^2 / 2 <= F(x) - F*
      case DISTANCE -> fromDistance ? 1 : 2 * setting.smoothness() / setting.strongConvexity();
      // |grad f(x)|^2 <= 2 L (f(x) - f*) <= L^2 |x - x*|^2
      case GRADIENT -> fromDistance ? 1 : 2;
    };
  }

  /** Tells whether the rate holds only for h = 0, and the setting allows other h. */
  public static boolean needsZeroH(Setting setting) {
    return setting.method() != Method.GD
        && (setting.metric() == Metric.GRADIENT
            || (setting.metric() == Metric.GAP && setting.initial() == Initial.DISTANCE));
  }
}
