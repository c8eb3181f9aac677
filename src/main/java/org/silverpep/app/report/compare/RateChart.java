package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.rate.Outcome;

/** The chart of a comparison. */
public final class RateChart {
  private static final List<Series.Style> REFERENCES =
      List.of(Series.Style.DASHED, Series.Style.DOTTED, Series.Style.DASH_DOTTED);

  private RateChart() {}

  /**
   * Returns the rates and their closed forms against n, on axes that make a {@link Fit} a straight
   * line.
   */
  public static LineChart of(ComparisonReport report) {
    Setting setting = report.setting();
    List<Series> curves = new ArrayList<>();
    for (int group = 0; group < report.series().size(); group++) {
      List<Outcome> outcomes = report.series().get(group);
      List<Series.Point> rates =
          Outcomes.solved(outcomes).stream()
              .map(rate -> new Series.Point(rate.n(), rate.upper()))
              .toList();
      curves.add(new Series(label(setting, outcomes), group, Series.Style.SOLID, rates));
      curves.addAll(closedForms(outcomes, group));
    }
    return new LineChart(
            SettingText.title(setting) + report.factors(),
            new Axis("number of steps, n", !Fit.isLinear(setting), true),
            Axis.log("worst-case " + SettingText.ratio(setting, report.iterate(), "n")),
            curves)
        .withoutOutliers();
  }

  /** A form's line breaks at a length for which it does not hold. */
  private static List<Series> closedForms(List<Outcome> outcomes, int group) {
    Map<String, Map<Integer, Double>> forms = new LinkedHashMap<>();
    for (Map<Integer, ClosedForm> byLength : Outcomes.closedForms(outcomes).values()) {
      byLength.forEach(
          (n, form) ->
              forms
                  .computeIfAbsent(
                      form.name() + " (" + form.standing().label() + ")", key -> new HashMap<>())
                  .put(n, form.value()));
    }
    List<Series> curves = new ArrayList<>();
    forms.forEach(
        (name, values) -> {
          List<Series.Point> points =
              outcomes.stream()
                  .map(at -> new Series.Point(at.n(), values.getOrDefault(at.n(), Double.NaN)))
                  .toList();
          Series.Style style = REFERENCES.get(curves.size() % REFERENCES.size());
          curves.add(new Series(name, group, style, points));
        });
    return curves;
  }

  private static String label(Setting setting, List<Outcome> outcomes) {
    List<Outcome.Solved> open =
        Outcomes.solved(outcomes).stream()
            .filter(rate -> !rate.closed() && Double.isFinite(rate.upper()))
            .toList();
    return Outcomes.name(outcomes.get(0))
        + (open.isEmpty() ? "" : ", only an upper bound at " + Outcome.lengths(open))
        + Fit.of(setting, outcomes)
            .filter(Fit::describesDecay)
            .map(law -> ", " + law.label())
            .orElse("");
  }
}
