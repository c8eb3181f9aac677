package org.silverpep.app.chart;

import java.awt.geom.Line2D;

/** The rows below a chart that name its curves. */
final class Legend {
  private static final int LEFT = 40;
  private static final int ROW = 13;
  private static final int ROOM = 328;
  private static final float SIZE = 9;

  private Legend() {}

  /** Returns the height of a chart with this many rows. */
  static int bottom(int rows) {
    return Frame.TOP + Frame.HEIGHT + Frame.BELOW + ROW * rows;
  }

  /** Draws one row. A long name is cut, so that the remark after it stays whole. */
  static void line(Pen pen, Look look, boolean marked, String name, String remark, int row) {
    double level = bottom(row) + 3;
    look.line(pen, new Line2D.Double(LEFT, level, LEFT + 22, level));
    if (marked) {
      look.marker(pen, LEFT + 11, level);
    }
    String shown = Pen.fit(name, SIZE, ROOM - Pen.width(remark, SIZE));
    pen.text(shown + remark, SIZE, LEFT + 28, level + 3, 0);
  }
}
