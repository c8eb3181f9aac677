package org.silverpep.app.report.simulate;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.report.SettingText;
import org.silverpep.internal.rate.Quantities;
import org.silverpep.schedule.Iterate;
import org.silverpep.simulation.History;
import org.silverpep.simulation.Quantity;

/** Charts of simulated runs. */
public final class HistoryChart {
  private HistoryChart() {}

  /** Returns the setting's metric along each run, in the units of a rate, on a logarithmic axis. */
  public static LineChart of(String title, Setting setting, List<History> runs) {
    return of(title, setting, runs, List.of());
  }

  /** Returns the same chart with further curves, such as guarantees; run i has the group i. */
  public static LineChart of(
      String title, Setting setting, List<History> runs, List<Series> further) {
    Quantity metric = Quantities.of(setting.metric());
    Quantity initial = Quantities.of(setting.initial());
    List<Series> curves = new ArrayList<>();
    for (History run : runs) {
      String name = run.schedule().name() + (run.diverged() ? ", diverged" : "");
      curves.add(
          Series.indexed(name, curves.size(), Series.Style.SOLID, run.ratios(metric, initial)));
    }
    curves.addAll(further);
    Axis steps = Axis.linear("steps taken, t").counting();
    Iterate iterate = runs.isEmpty() ? Iterate.LAST : runs.get(0).iterate();
    return new LineChart(title, steps, Axis.log(SettingText.ratio(setting, iterate, "t")), curves)
        .withoutOutliers();
  }
}
