package org.silverpep.app.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** The colour, dashes and marker of a curve. Markers keep curves apart in grey print. */
record Look(int group, Series.Style style) {
  /**
   * Okabe and Ito's colours, which colour-blind readers tell apart, less the faint yellow. Then
   * five darker ones that are far from those.
   */
  private static final List<Integer> COLOURS =
      List.of(
          0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x882255, 0x999933,
          0x5e3cc4, 0x8c8c8c, 0x7a4a10);

  private static final int MARKERS = 5;

  void line(Pen pen, Shape path) {
    switch (style) {
      case SOLID -> pen.stroke(path, colour(), 1.2f);
      case DASHED -> pen.stroke(path, colour(), 0.8f, 5, 2.5f);
      case DOTTED -> pen.stroke(path, colour(), 1, 1, 2);
      case DASH_DOTTED -> pen.stroke(path, colour(), 0.8f, 6, 2, 1, 2);
    }
  }

  /** Marks a point: filled for a result, and hollow for a value to compare with. */
  void marker(Pen pen, double x, double y) {
    // A hollow marker is larger, so that it rings a result that equals it. Its shape also follows
    // the style, as several forms of one group may be lone points.
    double size = style == Series.Style.SOLID ? 1 : 1.6;
    int shift =
        switch (style) {
          case SOLID, DASHED -> 0;
          case DOTTED -> 1;
          case DASH_DOTTED -> 2;
        };
    Shape shape =
        switch ((group + shift) % MARKERS) {
          case 0 -> new Ellipse2D.Double(x - 2.4 * size, y - 2.4 * size, 4.8 * size, 4.8 * size);
          case 1 -> polygon(x, y, 4, 3 * size, Math.PI / 4);
          case 2 -> polygon(x, y, 4, 3.1 * size, 0);
          case 3 -> polygon(x, y, 3, 3.3 * size, Math.PI);
          default -> polygon(x, y, 3, 3.3 * size, Math.PI / 2);
        };
    if (style == Series.Style.SOLID) {
      pen.fill(shape, colour());
    } else {
      pen.stroke(shape, colour(), 0.5f);
    }
  }

  /** Marks the top edge where a point lies above it. */
  void arrow(Pen pen, double x, double y) {
    pen.fill(polygon(x, y, 3, 4, 0), colour());
  }

  /** Past the list, the hue turns by the golden angle, so that no colour comes back. */
  int colour() {
    if (group < COLOURS.size()) {
      return COLOURS.get(group);
    }
    int k = group - COLOURS.size();
    float hue = (float) ((0.3 + k * (3 - Math.sqrt(5)) / 2) % 1);
    return Color.HSBtoRGB(hue, k % 2 == 0 ? 0.9f : 0.6f, 0.85f - 0.18f * (k % 3)) & 0xffffff;
  }

  private static Shape polygon(double x, double y, int corners, double radius, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }
}
