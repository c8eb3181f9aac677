package org.silverpep.app.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the path of a curve on the page. It cuts off what lies above the top edge, and of the
 * points in one thin column keeps the extremes, so a million points make a small file.
 */
final class Trace {
  private static final double COLUMN = 0.25;

  private final Path2D path = new Path2D.Double();
  private final double top;
  private final List<Series.Point> column = new ArrayList<>();
  private Series.@Nullable Point last;

  Trace(double top) {
    this.top = top;
  }

  void add(double x, double y) {
    if (!column.isEmpty() && Math.abs(x - column.get(0).x()) > COLUMN) {
      flush();
    }
    column.add(new Series.Point(x, y));
  }

  /** Ends the line; the next point starts another. */
  void lift() {
    flush();
    last = null;
  }

  Shape finish() {
    lift();
    return path;
  }

  private void flush() {
    int highest = 0;
    int lowest = 0;
    for (int i = 0; i < column.size(); i++) {
      highest = column.get(i).y() < column.get(highest).y() ? i : highest;
      lowest = column.get(i).y() > column.get(lowest).y() ? i : lowest;
    }
    for (int i = 0; i < column.size(); i++) {
      if (i == 0 || i == highest || i == lowest || i == column.size() - 1) {
        drawTo(column.get(i));
      }
    }
    column.clear();
  }

  private void drawTo(Series.Point next) {
    boolean inside = next.y() >= top;
    if (last != null && (last.y() >= top) != inside) {
      double x = last.x() + (next.x() - last.x()) * (top - last.y()) / (next.y() - last.y());
      if (inside) {
        path.moveTo(x, top);
      } else {
        path.lineTo(x, top);
      }
    }
    if (inside && last == null) {
      path.moveTo(next.x(), next.y());
    } else if (inside) {
      path.lineTo(next.x(), next.y());
    }
    last = next;
  }
}
