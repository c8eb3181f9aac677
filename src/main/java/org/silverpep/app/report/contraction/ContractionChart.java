package org.silverpep.app.report.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.SettingText;
import org.silverpep.internal.contraction.SolvedPeriod;

/** The bounds of repeated periods against the number of steps. */
public final class ContractionChart {
  /** The chart goes on until each bound has fallen this far, unless an accuracy is given. */
  private static final double ACCURACY = 1e-6;

  private static final int FEWEST_PERIODS = 10;
  private static final int POINTS = 200;

  private ContractionChart() {}

  /**
   * Returns each bound, and beside it the decay that a real function attains, if that is faster.
   */
  public static LineChart of(List<PeriodOutcome> outcomes) {
    double steps = outcomes.stream().mapToDouble(ContractionChart::length).max().orElseThrow();
    Double accuracy = outcomes.get(0).accuracy();
    double least = (accuracy == null ? ACCURACY : accuracy) / 100;
    List<Series> curves = new ArrayList<>();
    for (int group = 0; group < outcomes.size(); group++) {
      PeriodOutcome each = outcomes.get(group);
      SolvedPeriod solved = each.solved();
      String label = each.period().label();
      double initial = solved.question().initial();
      if (each.hasTotal()) {
        curves.add(
            new Series(
                label + ", best so far",
                group,
                Series.Style.SOLID,
                points(each, steps, 0, k -> solved.total() / initial / k)));
      } else if (each.hasFactor()) {
        String name = label + ", " + Decimals.up(solved.perStep(), 5) + " a step";
        curves.add(
            new Series(
                name,
                group,
                Series.Style.SOLID,
                points(
                    each,
                    steps,
                    least,
                    k -> solved.constant() / initial * Math.pow(solved.factor(), k))));
      } else {
        curves.add(new Series(label + ", no bound", group, Series.Style.SOLID, List.of()));
      }
      if (each.hasFactor() && !solved.tight() && solved.attained().isPresent()) {
        double attained = solved.attained().getAsDouble();
        curves.add(
            new Series(
                "the factor attained",
                group,
                Series.Style.DASHED,
                points(each, steps, least, k -> Math.pow(attained, k))));
      }
    }
    NamedPeriod first = outcomes.get(0).period();
    Setting setting = first.setting();
    return new LineChart(
        setting == null ? "periods repeated for ever" : SettingText.title(setting),
        new Axis(
            "number of steps",
            outcomes.stream().allMatch(each -> each.hasTotal() || !each.hasFactor()),
            true),
        Axis.log("bound on " + SettingText.symbols(first.metric()) + ", over the initial quantity"),
        curves);
  }

  private static double length(PeriodOutcome each) {
    SolvedPeriod solved = each.solved();
    double accuracy = each.accuracy() == null ? ACCURACY : each.accuracy();
    double periods = each.hasTotal() ? 1000 : 0;
    if (solved.factor() < 1 && solved.constant() > 0) {
      periods =
          Math.log(accuracy * solved.question().initial() / solved.constant())
              / Math.log(solved.factor());
    }
    return Math.max(FEWEST_PERIODS, Math.ceil(periods)) * solved.question().steps();
  }

  /** Returns a bound at the ends of some periods, as long as it stays between least and 1/least. */
  private static List<Series.Point> points(
      PeriodOutcome each, double steps, double least, DoubleUnaryOperator bound) {
    int n = each.period().question().steps();
    double periods = Math.floor(steps / n);
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> Math.rint(1 + (periods - 1) * i / POINTS))
        .distinct()
        .mapToObj(k -> new Series.Point(k * n, bound.applyAsDouble(k)))
        .filter(point -> point.x() == n || (point.y() >= least && point.y() * least <= 1))
        .toList();
  }
}
