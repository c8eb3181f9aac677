package org.silverpep.app.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * A walk through named points, over some curves, on linear axes.
 *
 * @param curves lines without markers, which break at a value that is not finite
 * @param walk the stops in order
 * @param landmarks further points
 * @param square whether a unit has the same length on both axes
 */
public record PathChart(
    String title,
    Axis x,
    Axis y,
    List<Series> curves,
    List<Stop> walk,
    List<Stop> landmarks,
    boolean square)
    implements Figure {
  private static final int WIDTH = 400;
  private static final float NAME_SIZE = 8;
  private static final Look WALK = new Look(1, Series.Style.SOLID);
  private static final Look LANDMARK = new Look(6, Series.Style.DASHED);

  /** A point, with the name that stands beside it if there is room. */
  public record Stop(String name, double x, double y) {}

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return Legend.bottom(curves.size() + 1);
  }

  @Override
  public void paint(Graphics2D graphics) {
    Frame frame = frame();
    Pen pen = new Pen(graphics);
    frame.paint(pen, title, x, y);
    for (int row = curves.size() - 1; row >= 0; row--) {
      Series curve = curves.get(row);
      Look look = new Look(curve.group(), curve.style());
      look.line(pen, line(frame, curve.points()));
      Legend.line(pen, look, false, curve.name(), "", row + 1);
    }
    new Look(WALK.group(), Series.Style.DOTTED)
        .line(
            pen, line(frame, walk.stream().map(stop -> new Series.Point(stop.x, stop.y)).toList()));
    walk.forEach(stop -> WALK.marker(pen, frame.x(stop.x), frame.y(stop.y)));
    landmarks.forEach(stop -> LANDMARK.marker(pen, frame.x(stop.x), frame.y(stop.y)));
    Legend.line(pen, WALK, true, "the iterates, by their number t", "", 0);
    name(pen, frame);
  }

  private Frame frame() {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    Stream.concat(
            Stream.concat(walk.stream(), landmarks.stream())
                .map(stop -> new Series.Point(stop.x, stop.y)),
            curves.stream().flatMap(curve -> curve.points().stream()))
        .filter(point -> Double.isFinite(point.y()))
        .forEach(
            point -> {
              xs.accept(point.x());
              ys.accept(point.y());
            });
    // The room is for the names.
    double across = (xs.getMax() - xs.getMin()) * 1.06;
    double up = (ys.getMax() - ys.getMin()) * 1.1;
    Frame frame = new Frame(around(x, xs, across), around(y, ys, up), WIDTH);
    // The width of the box depends a little on the labels of the y axis, and so on its range.
    for (int pass = 0; square && pass < 2; pass++) {
      double unit = Math.max(across / frame.boxWidth(), up / Frame.HEIGHT);
      frame =
          new Frame(
              around(x, xs, unit * frame.boxWidth()), around(y, ys, unit * Frame.HEIGHT), WIDTH);
    }
    return frame;
  }

  private static AxisScale around(Axis axis, DoubleSummaryStatistics values, double length) {
    double middle = values.getMin() / 2 + values.getMax() / 2;
    return new AxisScale(axis, middle - length / 2, middle + length / 2);
  }

  private static Path2D line(Frame frame, List<Series.Point> points) {
    Path2D path = new Path2D.Double();
    boolean down = false;
    for (Series.Point point : points) {
      if (down && Double.isFinite(point.y())) {
        path.lineTo(frame.x(point.x()), frame.y(point.y()));
      } else if (Double.isFinite(point.y())) {
        path.moveTo(frame.x(point.x()), frame.y(point.y()));
      }
      down = Double.isFinite(point.y());
    }
    return path;
  }

  /** Names the landmarks and the ends of the walk first, and then what still has room. */
  private void name(Pen pen, Frame frame) {
    List<Stop> stops = new ArrayList<>(landmarks);
    stops.add(walk.get(walk.size() - 1));
    stops.addAll(walk.subList(0, walk.size() - 1));
    List<Rectangle2D> taken = new ArrayList<>();
    stops.forEach(
        stop ->
            taken.add(new Rectangle2D.Double(frame.x(stop.x) - 2.5, frame.y(stop.y) - 2.5, 5, 5)));
    for (Stop stop : stops) {
      double width = Pen.width(stop.name, NAME_SIZE);
      for (double[] side :
          new double[][] {{-0.5, -12}, {-0.5, 5}, {0.3, -11}, {-1.3, -11}, {0.3, 4}, {-1.3, 4}}) {
        Rectangle2D box =
            new Rectangle2D.Double(
                frame.x(stop.x) + side[0] * width - 1,
                frame.y(stop.y) + side[1],
                width + 2,
                NAME_SIZE);
        if (taken.stream().noneMatch(box::intersects)) {
          pen.text(stop.name, NAME_SIZE, box.getCenterX(), box.getMaxY() - 1, 0.5);
          taken.add(box);
          break;
        }
      }
    }
  }
}
