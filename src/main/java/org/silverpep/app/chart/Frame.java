package org.silverpep.app.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** The box of a chart, with its title, ticks and labels; it places values on the page. */
final class Frame {
  static final int TOP = 24;
  static final int HEIGHT = 210;
  static final int BELOW = 38;

  private static final float TICK_SIZE = 9;
  private static final float EXPONENT_SIZE = 7;
  private static final float LABEL_SIZE = 10;
  private static final int RIGHT_MARGIN = 14;
  private static final int GRID = 0xe4e4e4;

  private final AxisScale across;
  private final AxisScale up;
  private final int width;
  private final Rectangle2D box;

  Frame(AxisScale across, AxisScale up, int width) {
    this.across = across;
    this.up = up;
    this.width = width;
    double left = 26 + up.ticks().stream().mapToDouble(Frame::width).max().orElse(0);
    box = new Rectangle2D.Double(left, TOP, width - left - RIGHT_MARGIN, HEIGHT);
  }

  double boxWidth() {
    return box.getWidth();
  }

  double x(double value) {
    return fromLeft(across.position(value));
  }

  double y(double value) {
    return fromBottom(up.position(value));
  }

  void paint(Pen pen, String title, Axis x, Axis y) {
    double free = 0;
    for (AxisScale.Tick tick : across.ticks()) {
      double at = fromLeft(tick.position());
      pen.stroke(new Line2D.Double(at, TOP, at, box.getMaxY()), GRID, 0.5f);
      pen.stroke(new Line2D.Double(at, box.getMaxY(), at, box.getMaxY() + 3), Pen.INK, 0.6f);
      double start = at - width(tick) / 2;
      if (start >= free && start + width(tick) <= width) {
        label(pen, tick, start, box.getMaxY() + 14);
        free = start + width(tick) + 4;
      }
    }
    for (AxisScale.Tick tick : up.ticks()) {
      double at = fromBottom(tick.position());
      pen.stroke(new Line2D.Double(box.getX(), at, box.getMaxX(), at), GRID, 0.5f);
      pen.stroke(new Line2D.Double(box.getX() - 3, at, box.getX(), at), Pen.INK, 0.6f);
      label(pen, tick, box.getX() - 6 - width(tick), at + 3);
    }
    pen.stroke(box, Pen.INK, 0.6f);
    pen.text(Pen.fit(title, LABEL_SIZE, width - 8), LABEL_SIZE, width / 2.0, 14, 0.5);
    String below = Pen.fit(x.label(), LABEL_SIZE, box.getWidth());
    pen.text(below, LABEL_SIZE, box.getCenterX(), box.getMaxY() + 28, 0.5);
    pen.upright(Pen.fit(y.label(), LABEL_SIZE, HEIGHT + TOP), LABEL_SIZE, 13, box.getCenterY());
  }

  private double fromLeft(double position) {
    return box.getX() + position * box.getWidth();
  }

  private double fromBottom(double position) {
    return box.getMaxY() - position * HEIGHT;
  }

  private static void label(Pen pen, AxisScale.Tick tick, double x, double y) {
    pen.text(tick.text(), TICK_SIZE, x, y, 0);
    if (!tick.exponent().isEmpty()) {
      pen.text(tick.exponent(), EXPONENT_SIZE, x + Pen.width(tick.text(), TICK_SIZE), y - 3.5, 0);
    }
  }

  private static double width(AxisScale.Tick tick) {
    return Pen.width(tick.text(), TICK_SIZE) + Pen.width(tick.exponent(), EXPONENT_SIZE);
  }
}
