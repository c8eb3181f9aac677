package org.silverpep.analysis;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Internals;
import org.silverpep.model.Problem;
import org.silverpep.sdp.Scale;

/** Guesses at the size of the worst case, for the solver to start from: the likeliest first. */
final class Starts {
  /** A proved growth up to this is close enough to start from. */
  private static final double MODEST = Double.parseDouble(System.getProperty("modest", "30"));

  private Starts() {}

  static List<Scale> of(Problem problem, double[] steps, Setting setting) {
    double mu = setting.relativeMu();
    int n = steps.length;
    // A step stretches the distance to the minimiser by at most max(|1 - a mu|, |1 - a|).
    double[] proved = new double[n + 1];
    double[] likely = new double[n + 1];
    double flat = 1;
    double steep = 1;
    proved[0] = 1;
    likely[0] = 1;
    boolean differ = false;
    for (int t = 0; t < n; t++) {
      double a = steps[t];
      proved[t + 1] = proved[t] * Math.max(Math.abs(1 - a * mu), Math.abs(1 - a));
      flat *= Math.abs(1 - a * mu);
      steep *= Math.abs(1 - a);
      likely[t + 1] =
          Math.min(
              proved[t + 1],
              Double.parseDouble(System.getProperty("lk", "3")) * Math.max(flat, steep));
      differ |= proved[t + 1] > MODEST * likely[t + 1];
    }
    List<Scale> starts = new ArrayList<>();
    if (differ) {
      starts.add(scale(problem, steps, setting, likely));
    }
    starts.add(scale(problem, steps, setting, proved));
    return starts;
  }

  private static Scale scale(Problem problem, double[] steps, Setting setting, double[] growth) {
    double mu = setting.relativeMu();
    boolean fromGap = setting.initial() == Initial.GAP;
    // From a gap of 1 the gradients are near 1, and the minimiser up to sqrt(2 / mu) away.
    double distance = fromGap && mu > 0 ? Math.sqrt(2 / mu) : 1;
    double gs = Double.parseDouble(System.getProperty("gs", "1"));
    Internals.Guess slope =
        (function, t) -> {
          if (!function.equals(Formulation.PROXIMABLE) || t == 0) {
            return growth[t] * gs;
          }
          return gs * growth[t] / (fromGap ? Math.sqrt(steps[t - 1]) : steps[t - 1]);
        };
    return Internals.scale(
        problem,
        (function, t) -> function.isEmpty() ? distance : slope.at(function, t),
        (function, t) -> growth[t] * (fromGap ? growth[t] : slope.at(function, t)),
        Double.parseDouble(System.getProperty("margin", "1")));
  }
}
