package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.schedule.Iterate;

/**
 * The least-squares line through the logarithms of the rates. For mu = 0 it is against log n, so
 * rate = c / n^p. For mu > 0 rates are linear, and it is against n, so rate = c q^n.
 *
 * @param linear whether it is against n
 * @param from the shortest length in the fit
 * @param to the longest
 * @param misfit the largest factor between a rate and the line
 */
record Fit(boolean linear, double slope, int from, int to, double misfit) {
  private static final int SPAN = 5;
  private static final double MOST_MISFIT = 1.25;

  /**
   * Fits the closed brackets with n at least a fifth of the longest, and at least the last two:
   * short schedules are far from the limit.
   */
  static Optional<Fit> of(Setting setting, List<Outcome> outcomes) {
    List<Outcome.Solved> all =
        Outcomes.solved(outcomes).stream().filter(r -> r.closed() && r.upper() > 0).toList();
    if (all.size() < 2) {
      return Optional.empty();
    }
    int to = all.get(all.size() - 1).n();
    int secondLongest = all.get(all.size() - 2).n();
    List<Outcome.Solved> used =
        all.stream().filter(rate -> SPAN * rate.n() >= to || rate.n() == secondLongest).toList();
    boolean linear = isLinear(setting);
    IntToDoubleFunction axis = n -> linear ? n : Math.log(n);
    SimpleRegression line = new SimpleRegression();
    used.forEach(rate -> line.addData(axis.applyAsDouble(rate.n()), Math.log(rate.upper())));
    double residual = 0;
    for (Outcome.Solved rate : used) {
      double off = Math.log(rate.upper()) - line.predict(axis.applyAsDouble(rate.n()));
      residual = Math.max(residual, Math.abs(off));
    }
    return Optional.of(new Fit(linear, line.getSlope(), used.get(0).n(), to, Math.exp(residual)));
  }

  static boolean isLinear(Setting setting) {
    return setting.relativeMu() > 0;
  }

  static String heading(Setting setting) {
    return isLinear(setting)
        ? "Fitted factors per step q, in rate = c q^n"
        : "Fitted exponents p, in rate = c / n^p";
  }

  /** Returns a line for each schedule that has a fit, and silver's limit where it applies. */
  static List<String> sentences(Setting setting, List<List<Outcome>> series) {
    List<String> sentences = new ArrayList<>();
    for (List<Outcome> outcomes : series) {
      boolean hasLimit =
          !isLinear(setting)
              && setting.problemClass() == ProblemClass.SMOOTH
              && setting.metric() == Metric.GAP
              && setting.initial() == Initial.DISTANCE
              && Outcomes.solved(outcomes).stream()
                  .allMatch(rate -> rate.worst().iterate() != Iterate.AVERAGE)
              && outcomes.get(0).name().equals("silver");
      String limit = hasLimit ? "; the limit along n = 2^k - 1 is log2(rho) = 1.2716" : "";
      of(setting, outcomes)
          .ifPresent(
              law -> sentences.add(Outcomes.name(outcomes.get(0)) + ": " + law.words() + limit));
    }
    return sentences;
  }

  /** Tells whether the rates fall, and lie near the line. */
  boolean describesDecay() {
    return slope < 0 && misfit <= MOST_MISFIT;
  }

  /** Returns the fit for a legend. */
  String label() {
    return (linear ? "fitted factor per step " : "fitted exponent ") + rounded();
  }

  /** A factor near 1 gets the decimals that tell it from 1. */
  private String rounded() {
    if (!linear) {
      return String.format(Locale.ROOT, "%.3f", -slope);
    }
    return Decimals.nearest(
        Math.exp(slope), (int) Math.min(7, Math.max(3, 2 - Math.log10(Math.abs(slope)))));
  }

  private String words() {
    return (linear ? "q = " : "p = ")
        + rounded()
        + " from n = "
        + from
        + " to "
        + to
        + (slope > (linear ? 1e-6 : 1e-3) ? ", so the rate grows" : "")
        + (misfit > MOST_MISFIT
            ? " (a poor fit: off by a factor of up to " + Decimals.up(misfit, 3) + ")"
            : "");
  }
}
