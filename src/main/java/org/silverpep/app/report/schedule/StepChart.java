package org.silverpep.app.report.schedule;

import java.util.Arrays;
import java.util.List;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.schedule.Schedule;

/** Charts of stepsizes. */
public final class StepChart {
  private static final double WIDE_RANGE = 30;

  private StepChart() {}

  /** Returns the steps against their index, on a logarithmic axis if they range widely. */
  public static LineChart of(Schedule schedule) {
    return of(schedule, 0);
  }

  public static LineChart of(Schedule schedule, int group) {
    double[] steps = schedule.steps();
    var range = Arrays.stream(steps).summaryStatistics();
    String label = "stepsize, in units of 1/L";
    return new LineChart(
        "Steps, n = " + schedule.n(),
        Axis.linear("t").counting(),
        schedule.positive() && range.getMax() > WIDE_RANGE * range.getMin()
            ? Axis.log(label)
            : Axis.linear(label),
        List.of(Series.indexed(schedule.name(), group, Series.Style.SOLID, steps)));
  }
}
