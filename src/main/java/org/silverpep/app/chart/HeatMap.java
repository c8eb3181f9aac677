package org.silverpep.app.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Cells coloured by a positive value on a logarithmic scale, with a ring around the lowest. */
public final class HeatMap implements Figure {
  /** An axis whose cells are evenly spaced, whatever their labels. */
  public record Side(String name, List<String> labels) {}

  private static final int WIDTH = 400;
  private static final int BAR_TOP = Frame.TOP + Frame.HEIGHT + Frame.BELOW;
  private static final int BAR_LEFT = 50;
  private static final int BAR_WIDTH = 300;
  private static final int SHADES = 100;
  private static final float SIZE = 9;
  private static final int MISSING = 0xdddddd;

  /**
   * The colours end where the values pass this multiple of the lowest, or else nine tenths of them.
   */
  private static final double SPAN = 10;

  /** Stops along viridis, by van der Walt and Smith: the lowest value is the brightest. */
  private static final List<Integer> STOPS =
      List.of(0xfde725, 0x5ec962, 0x21918c, 0x3b528b, 0x440154);

  private final String title;
  private final Side across;
  private final Side up;
  private final double[] values;
  private final String measure;
  private final String ring;
  private final double least;
  private final double most;
  private final boolean capped;

  /**
   * Makes the map from values line by line, from the bottom left; NaN is drawn grey.
   *
   * @param ring what the ring stands for
   */
  public HeatMap(String title, Side across, Side up, double[] values, String measure, String ring) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.values = values.clone();
    this.measure = measure;
    this.ring = ring;
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    least = sorted.length == 0 ? 1 : sorted[0];
    double top = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
    most =
        Math.max(
            least * (1 + 1e-6),
            Math.min(
                top,
                Math.max(
                    SPAN * least, sorted.length == 0 ? 1 : sorted[(int) (0.9 * sorted.length)])));
    capped = top > most;
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return BAR_TOP + 58;
  }

  @Override
  public void paint(Graphics2D graphics) {
    Pen pen = new Pen(graphics);
    Frame frame =
        new Frame(AxisScale.ofCells(across.labels()), AxisScale.ofCells(up.labels()), WIDTH);
    frame.paint(pen, title, Axis.linear(across.name()), Axis.linear(up.name()));
    int columns = across.labels().size();
    int lines = up.labels().size();
    int best = -1;
    for (int cell = 0; cell < values.length; cell++) {
      int column = cell % columns;
      int line = cell / columns;
      // Each cell reaches under the next ones, or viewers would show seams between them.
      double left = frame.x(column);
      double top = frame.y(Math.min(lines, line + 1.5));
      pen.fill(
          new Rectangle2D.Double(
              left, top, frame.x(Math.min(columns, column + 1.5)) - left, frame.y(line) - top),
          Double.isNaN(values[cell])
              ? MISSING
              : colour(Math.log(values[cell] / least) / Math.log(most / least)));
      best = (best < 0 ? values[cell] >= 0 : values[cell] < values[best]) ? cell : best;
    }
    if (best >= 0) {
      int line = best / columns;
      ring(pen, frame.x(best % columns + 0.5), frame.y(line + 0.5));
      ring(pen, BAR_LEFT + 4, BAR_TOP + 47);
    }
    pen.text(Pen.fit(ring, SIZE, WIDTH - BAR_LEFT - 20), SIZE, BAR_LEFT + 14, BAR_TOP + 50, 0);
    bar(pen);
  }

  private void bar(Pen pen) {
    for (int shade = 0; shade < SHADES; shade++) {
      double left = (double) BAR_WIDTH * shade / SHADES;
      pen.fill(
          new Rectangle2D.Double(BAR_LEFT + left, BAR_TOP, Math.min(6, BAR_WIDTH - left), 8),
          colour(shade / (SHADES - 1.0)));
    }
    int digits = most < 1.1 * least ? 7 : 3;
    for (int tick = 0; tick <= 4; tick++) {
      double x = BAR_LEFT + BAR_WIDTH * tick / 4.0;
      String label =
          String.format(
              Locale.ROOT, "%." + digits + "g", least * Math.pow(most / least, tick / 4.0));
      pen.stroke(new Line2D.Double(x, BAR_TOP + 8, x, BAR_TOP + 11), Pen.INK, 0.6f);
      pen.text((capped && tick == 4 ? "≥ " : "") + label, SIZE, x, BAR_TOP + 21, 0.5);
    }
    String grey = Arrays.stream(values).anyMatch(Double::isNaN) ? "; grey has none" : "";
    pen.text(Pen.fit(measure + grey, SIZE, WIDTH - 8), SIZE, WIDTH / 2.0, BAR_TOP + 34, 0.5);
  }

  private static void ring(Pen pen, double x, double y) {
    pen.stroke(new Ellipse2D.Double(x - 3.5, y - 3.5, 7, 7), 0xd50000, 1.2f);
  }

  private static int colour(double share) {
    double position = Math.max(0, Math.min(1, share)) * (STOPS.size() - 1);
    int stop = Math.min(STOPS.size() - 2, (int) position);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (STOPS.get(stop) >> shift) & 0xff;
      int to = (STOPS.get(stop + 1) >> shift) & 0xff;
      colour |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
    }
    return colour;
  }
}
