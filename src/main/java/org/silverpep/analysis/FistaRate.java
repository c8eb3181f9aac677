package org.silverpep.analysis;

import java.util.List;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.Momentum;

/**
 * Internal: the worst case of FISTA with steps of 1/L, measured at its last prox point, as the
 * baseline of a comparison. It may change at any time.
 *
 * @hidden
 */
public record FistaRate(
    int n,
    double lower,
    double upper,
    Status status,
    List<ClosedForm> closedForms,
    List<String> notes,
    Effort effort) {
  /** Solves in the setting, and with the options, of an analysis whose schedule plays no part. */
  public static FistaRate solve(int n, Analysis solving) {
    Setting setting = solving.setting();
    Watch watch = new Watch(solving.options());
    double lower = Double.POSITIVE_INFINITY;
    double upper = lower;
    if (setting.relativeMu() == 1) {
      watch.notes.add(
          "with mu = L a step of 1 lands on the minimiser, so the rate is exactly 0 (proved)");
      lower = 0;
      upper = 0;
    } else if (!Formulation.isUnbounded(setting)) {
      if (solving.options().solver() == Solver.OJALGO) {
        throw new IllegalArgumentException(
            "the ojalgo solver checks schedules, not fista; use the ipm solver");
      }
      new Rounds(Schedules.constant(n, 1).steps(), momentum(n), setting, watch).solve();
      lower = Math.max(0, watch.bracket.lower());
      upper = watch.bracket.upper();
    }
    Status status =
        Formulation.isUnbounded(setting) ? Status.UNBOUNDED : watch.status(lower, upper);
    return new FistaRate(
        n,
        lower,
        upper,
        status,
        closedForms(n, setting),
        List.copyOf(watch.notes),
        watch.effort(n, setting));
  }

  /** Beck and Teboulle (2009), Theorem 4.4. */
  static List<ClosedForm> closedForms(int n, Setting setting) {
    return setting.metric() == Metric.GAP && setting.initial() == Initial.DISTANCE
        ? List.of(
            new ClosedForm(
                "fista, Beck and Teboulle",
                "2/(n + 1)^2",
                2 / Math.pow(n + 1.0, 2),
                ClosedForm.Standing.PROVED_UPPER_BOUND))
        : List.of();
  }

  private static double[] momentum(int n) {
    double[] weights = new double[n];
    Momentum momentum = new Momentum();
    for (int t = 1; t < n; t++) {
      weights[t] = momentum.nextWeight();
    }
    return weights;
  }
}
