package org.silverpep.app.chart;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Curves in one frame, with a legend below it.
 *
 * @param ceiling the most that the y axis has to show; a curve that goes higher leaves the frame at
 *     an arrow, and the legend says how high it goes
 */
public record LineChart(String title, Axis x, Axis y, List<Series> series, double ceiling)
    implements Figure {
  private static final int WIDTH = 400;

  private static final int MOST_MARKERS = 40;
  private static final double OUTLIER = 1e3;
  private static final double HARMLESS = 10;

  /** Makes a chart that shows every point. */
  public LineChart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the chart with a ceiling that keeps huge curves from flattening the rest. A solid curve
   * is huge if its peak is over 10, and over 1,000 times the lowest peak of any. For logarithmic y
   * axes.
   */
  public LineChart withoutOutliers() {
    double[] peaks =
        series.stream()
            .filter(curve -> curve.style() == Series.Style.SOLID)
            .mapToDouble(this::peak)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int kept =
        (int)
            Arrays.stream(peaks)
                .filter(peak -> peak <= Math.max(HARMLESS, OUTLIER * peaks[0]))
                .count();
    return kept == peaks.length ? this : new LineChart(title, x, y, series, 10 * peaks[kept - 1]);
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return Legend.bottom(series.size());
  }

  @Override
  public void paint(Graphics2D graphics) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Series curve : series) {
      for (Series.Point point : shown(curve)) {
        xs.accept(point.x());
        ys.accept(Math.min(point.y(), ceiling));
      }
    }
    Frame frame =
        new Frame(
            new AxisScale(x, xs.getMin(), xs.getMax()),
            new AxisScale(y, ys.getMin(), ys.getMax()),
            WIDTH);
    Pen pen = new Pen(graphics);
    frame.paint(pen, title, x, y);
    for (int row = series.size() - 1; row >= 0; row--) {
      paint(pen, frame, series.get(row), row);
    }
  }

  private void paint(Pen pen, Frame frame, Series curve, int row) {
    Look look = new Look(curve.group(), curve.style());
    List<Series.Point> shown = shown(curve);
    Trace trace = new Trace(Frame.TOP);
    for (Series.Point point : curve.points()) {
      if (shows(point)) {
        trace.add(frame.x(point.x()), frame.y(point.y()));
      } else {
        trace.lift();
      }
    }
    look.line(pen, trace.finish());

    boolean marked = shown.size() <= MOST_MARKERS;
    boolean left = false;
    for (Series.Point point : shown) {
      boolean above = frame.y(point.y()) < Frame.TOP;
      if (above && (marked || !left)) {
        look.arrow(pen, frame.x(point.x()), Frame.TOP);
      } else if (marked) {
        look.marker(pen, frame.x(point.x()), frame.y(point.y()));
      }
      left |= above;
    }

    String remark =
        left
            ? String.format(Locale.ROOT, " (off the scale, up to %.1e)", peak(curve))
                .replaceFirst("e\\+0?", "e")
            : shown.isEmpty() ? " (no value to show)" : "";
    Legend.line(pen, look, marked, curve.name(), remark, row);
  }

  private double peak(Series curve) {
    return shown(curve).stream().mapToDouble(Series.Point::y).max().orElse(Double.NaN);
  }

  private List<Series.Point> shown(Series curve) {
    return curve.points().stream().filter(this::shows).toList();
  }

  private boolean shows(Series.Point point) {
    return x.shows(point.x()) && y.shows(point.y());
  }
}
