package org.silverpep.app.chart;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A named curve. A point that an axis cannot show, such as NaN, breaks the line.
 *
 * @param group picks the colour and the marker; curves about the same thing share one
 */
public record Series(String name, int group, Style style, List<Point> points) {
  /** A point in the units of the axes. */
  public record Point(double x, double y) {}

  /** How a curve is drawn. One with few points also gets markers. */
  public enum Style {
    /** A full line: for results. */
    SOLID,
    /** A thin dashed line: for values to compare with. */
    DASHED,
    /** A thin dotted line. */
    DOTTED,
    /** A thin line of dashes and dots. */
    DASH_DOTTED
  }

  /** Returns the curve through (0, y[0]), (1, y[1]) and so on. */
  public static Series indexed(String name, int group, Style style, double[] y) {
    return new Series(
        name,
        group,
        style,
        IntStream.range(0, y.length).mapToObj(t -> new Point(t, y[t])).toList());
  }
}
