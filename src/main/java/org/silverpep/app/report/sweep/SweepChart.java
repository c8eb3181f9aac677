package org.silverpep.app.report.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.Figure;
import org.silverpep.app.chart.HeatMap;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.SettingText;
import org.silverpep.schedule.Iterate;
import org.silverpep.search.Parameter;
import org.silverpep.search.SweepRow;
import org.silverpep.search.SweepSummary;

/**
 * The picture of a sweep: a line over one parameter, a heat map over two. A fine grid is thinned to
 * the lowest rate of each stretch, so the memory does not grow with it.
 */
public final class SweepChart {
  private static final int MOST_ON_A_LINE = 2000;
  private static final int MOST_ON_A_SIDE = 120;

  private final Setting setting;
  private final String measure;
  private final Parameter across;
  private final @Nullable Parameter up;
  private final int columns;
  private final int lines;
  private final double[] lowest;
  private final double[] at;

  /** Prepares for a grid, which must vary one or two parameters. */
  public SweepChart(
      List<Parameter> parameters, Setting setting, Iterate iterate, boolean repeated) {
    List<Parameter> varied = parameters.stream().filter(parameter -> parameter.size() > 1).toList();
    if (varied.isEmpty() || varied.size() > 2) {
      throw new IllegalArgumentException(
          "--plot draws one or two parameters, and this sweep varies "
              + varied.size()
              + "; give the others one value");
    }
    this.setting = setting;
    measure =
        repeated
            ? "factor per step, repeated for ever"
            : "worst-case " + SettingText.ratio(setting, iterate, "n");
    across = varied.get(0);
    up = varied.size() == 2 ? varied.get(1) : null;
    columns = Math.min(across.size(), up == null ? MOST_ON_A_LINE : MOST_ON_A_SIDE);
    lines = up == null ? 1 : Math.min(up.size(), MOST_ON_A_SIDE);
    lowest = new double[columns * lines];
    at = new double[lowest.length];
    Arrays.fill(lowest, Double.NaN);
    Arrays.fill(at, Double.NaN);
  }

  /** Takes in a row. */
  public void add(SweepRow row) {
    int height = up == null ? 1 : up.size();
    int first = row.point() / height;
    int cell =
        (int)
            ((long) (row.point() % height) * lines / height * columns
                + (long) first * columns / across.size());
    if (Double.isNaN(lowest[cell]) || row.upper() < lowest[cell]) {
      lowest[cell] = row.upper();
      at[cell] = across.value(first);
    }
  }

  /** Returns the figure, with the best point marked. */
  public Figure figure(SweepSummary summary) {
    String title = SettingText.title(setting);
    String best =
        summary
            .best()
            .map(
                row ->
                    "best: "
                        + Decimals.up(row.upper(), 5)
                        + " at "
                        + SettingText.symbols(SweepReport.place(row)))
            .orElse("no upper bound was found");
    if (up != null) {
      return new HeatMap(title, side(across, columns), side(up, lines), lowest, measure, best);
    }
    List<Series.Point> points =
        IntStream.range(0, columns)
            .filter(k -> !Double.isNaN(at[k]))
            .mapToObj(k -> new Series.Point(at[k], lowest[k]))
            .sorted(Comparator.comparingDouble(Series.Point::x))
            .toList();
    List<Series> curves =
        new ArrayList<>(List.of(new Series("rate", 0, Series.Style.SOLID, points)));
    double ceiling = Double.POSITIVE_INFINITY;
    if (summary.best().isPresent()) {
      SweepRow row = summary.best().get();
      double x = row.parameters().getOrDefault(across.name(), Double.NaN);
      curves.add(
          new Series(best, 1, Series.Style.DASHED, List.of(new Series.Point(x, row.upper()))));
      ceiling = Math.max(10, 1e3 * row.upper());
    }
    return new LineChart(title, axis(points), Axis.log(measure), curves, ceiling);
  }

  /** Values that grow by factors, such as 10, 100, 1000, get a logarithmic axis. */
  private Axis axis(List<Series.Point> points) {
    boolean geometric =
        points.size() > 2
            && points.get(0).x() > 0
            && points.get(points.size() - 1).x() > 5 * points.get(points.size() / 2).x();
    return new Axis(SettingText.symbols(across.name()), geometric, across.name().equals("n"));
  }

  private static HeatMap.Side side(Parameter parameter, int cells) {
    return new HeatMap.Side(
        SettingText.symbols(parameter.name()),
        IntStream.range(0, cells)
            .mapToObj(
                k ->
                    Decimals.nearest(
                        parameter.value((int) (((long) k * parameter.size() + cells - 1) / cells)),
                        6))
            .toList());
  }
}
