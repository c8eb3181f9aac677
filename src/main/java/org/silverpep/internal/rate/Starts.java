package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.sdp.program.Scale;
import org.silverpep.schedule.Iterate;

/** Guesses at the size of the worst case, for the solver to start from: the likeliest first. */
final class Starts {
  /** For the average iterate, no size is less than this share of the mean one. It is fitted. */
  private static final double LEAST_BESIDE_MEAN = 0.03;

  private Starts() {}

  /**
   * Returns a start for iterates that behave as on quadratics, and then one at their proved bound:
   * a step stretches the distance to the minimiser by at most max(|1 - a mu|, |1 - a|). That bound
   * suits Chebyshev, and is 1e45 times too large for 255 silver steps.
   */
  static List<Scale> of(Shifted problem, Question question) {
    double[] steps = question.pace();
    Setting setting = question.setting();
    double total = 1;
    for (double a : steps) {
      total += Math.abs(a);
    }
    // Gradients that persist shrink with the length of the run; the power is fitted.
    double persistent = Math.pow(total, -0.35);
    double[] proved = new double[steps.length + 1];
    double[] likely = new double[proved.length];
    double[] slopes = new double[proved.length];
    double flat = 1;
    double steep = 1;
    double bound = 1;
    for (int t = 0; t < proved.length; t++) {
      proved[t] = bound;
      likely[t] = Math.max(flat, steep);
      slopes[t] = Math.max(steep, likely[t] * persistent);
      double a = t < steps.length ? steps[t] : 0;
      flat *= Math.abs(1 - a * setting.relativeMu());
      steep *= Math.abs(1 - a);
      bound *= Math.max(Math.abs(1 - a * setting.relativeMu()), Math.abs(1 - a));
    }
    if (question.iterate() == Iterate.AVERAGE) {
      // The early iterates make the mean, and a start that follows the late ones down stalls.
      double least = LEAST_BESIDE_MEAN * Arrays.stream(likely).average().orElseThrow();
      for (double[] sizes : List.of(proved, likely, slopes)) {
        Arrays.setAll(sizes, t -> Math.max(least, sizes[t]));
      }
    }
    return List.of(
        scale(problem, question, likely, slopes, true),
        scale(problem, question, proved, proved, false));
  }

  private static Scale scale(
      Shifted problem, Question question, double[] growth, double[] slopes, boolean tentative) {
    double[] steps = question.moves();
    Setting setting = question.setting();
    IntUnaryOperator times = Formulation.times(question);
    double mu = setting.relativeMu();
    boolean fromGap = setting.initial() == Initial.GAP;
    // From a gap of 1 the gradients are near 1, and the minimiser up to sqrt(2 / mu) away.
    double distance = fromGap && mu > 0 ? Math.sqrt(2 / mu) : 1;
    ToDoubleFunction<Name> slope =
        source -> {
          int t = times.applyAsInt(Math.max(0, source.i()));
          double size = fromGap ? Math.sqrt(slopes[t]) * Math.sqrt(growth[t]) : slopes[t];
          if (!source.family().equals(Formulation.PROXIMABLE) || t == 0) {
            return size;
          }
          // A prox step moves by a times its subgradient, and by no more than the distance.
          double step = tentative && mu == 0 ? Math.min(1, steps[t - 1]) : steps[t - 1];
          return size / (fromGap ? Math.sqrt(step) : step);
        };
    double share = tentative ? 0.3 : 1;
    ToDoubleFunction<Name> height =
        source -> {
          double distanceThen = growth[times.applyAsInt(Math.max(0, source.i()))];
          return share * distanceThen * (fromGap ? distanceThen : slope.applyAsDouble(source));
        };
    return new Scale(
        problem.vectorSources().stream()
            .mapToDouble(
                source -> source.family().isEmpty() ? distance : slope.applyAsDouble(source))
            .toArray(),
        problem.scalarSources().stream().mapToDouble(height).toArray(),
        tentative);
  }
}
