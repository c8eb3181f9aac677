package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.schedule.Iterate;

/**
 * The least-squares line through log rate against log n: rate = c / n^exponent.
 *
 * @param from the shortest length in the fit
 * @param to the longest
 * @param misfit the largest factor between a rate and the line
 */
record PowerLaw(double exponent, int from, int to, double misfit) {
  private static final int SPAN = 5;
  private static final double MOST_MISFIT = 1.25;

  /**
   * Fits the closed brackets with n at least a fifth of the longest, and at least the last two:
   * short schedules are far from the limit. With mu > 0 rates fall geometrically, and get no fit.
   */
  static Optional<PowerLaw> fit(Setting setting, List<Outcome> outcomes) {
    List<Outcome.Solved> all =
        Outcomes.solved(outcomes).stream().filter(r -> r.closed() && r.upper() > 0).toList();
    if (all.size() < 2 || setting.relativeMu() > 0) {
      return Optional.empty();
    }
    int to = all.get(all.size() - 1).n();
    int secondLongest = all.get(all.size() - 2).n();
    List<Outcome.Solved> used =
        all.stream().filter(rate -> SPAN * rate.n() >= to || rate.n() == secondLongest).toList();
    SimpleRegression line = new SimpleRegression();
    used.forEach(rate -> line.addData(Math.log(rate.n()), Math.log(rate.upper())));
    double residual = 0;
    for (Outcome.Solved rate : used) {
      double off = Math.log(rate.upper()) - line.predict(Math.log(rate.n()));
      residual = Math.max(residual, Math.abs(off));
    }
    return Optional.of(new PowerLaw(-line.getSlope(), used.get(0).n(), to, Math.exp(residual)));
  }

  /** Returns a line for each schedule that has a fit, and silver's limit where it applies. */
  static List<String> sentences(Setting setting, List<List<Outcome>> series) {
    List<String> sentences = new ArrayList<>();
    for (List<Outcome> outcomes : series) {
      boolean hasLimit =
          setting.problemClass() == ProblemClass.SMOOTH
              && setting.metric() == Metric.GAP
              && setting.initial() == Initial.DISTANCE
              && Outcomes.solved(outcomes).stream()
                  .allMatch(rate -> rate.worst().iterate() != Iterate.AVERAGE)
              && outcomes.get(0).name().equals("silver");
      String limit = hasLimit ? "; the limit along n = 2^k - 1 is log2(rho) = 1.2716" : "";
      fit(setting, outcomes)
          .ifPresent(
              law -> sentences.add(Outcomes.name(outcomes.get(0)) + ": " + law.words() + limit));
    }
    return sentences;
  }

  /** Tells whether the rates fall, and lie near the line. */
  boolean describesDecay() {
    return exponent > 0 && misfit <= MOST_MISFIT;
  }

  String rounded() {
    return String.format(Locale.ROOT, "%.3f", exponent);
  }

  private String words() {
    return "p = "
        + rounded()
        + " from n = "
        + from
        + " to "
        + to
        + (exponent < -1e-3 ? ", so the rate grows" : "")
        + (misfit > MOST_MISFIT
            ? " (a poor fit: off by a factor of up to " + Decimals.up(misfit, 3) + ")"
            : "");
  }
}
