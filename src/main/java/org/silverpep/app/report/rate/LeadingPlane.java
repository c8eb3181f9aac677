package org.silverpep.app.report.rate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/** The plane that some points lie closest to, with coordinates along its two principal axes. */
final class LeadingPlane {
  private final double[] origin;
  private final double[][] axes = new double[2][];
  private final double[] shares = new double[2];

  /** Measures from the first point. The last has no negative coordinate. */
  LeadingPlane(List<double[]> points) {
    origin = points.get(0);
    int d = origin.length;
    double[] mean = new double[d];
    points.forEach(point -> Vectors.add(1.0 / points.size(), point, mean));
    double[] moments = new double[d * d];
    for (double[] point : points) {
      double[] away = point.clone();
      Vectors.add(-1, mean, away);
      for (int i = 0; i < d; i++) {
        Vectors.add(away[i], away, 0, moments, i * d, d);
      }
    }
    double[] values = new double[d];
    Kernels.plain().eigen(d, moments, values);
    double total = Arrays.stream(values).sum();
    List<Integer> order =
        IntStream.range(0, d).boxed().sorted(Comparator.comparingDouble(k -> -values[k])).toList();
    for (int k = 0; k < 2; k++) {
      double[] axis =
          k < d
              ? Arrays.copyOfRange(moments, order.get(k) * d, (order.get(k) + 1) * d)
              : new double[d];
      axes[k] = axis;
      if (coordinate(k, points.get(points.size() - 1)) < 0) {
        Arrays.setAll(axis, i -> -axis[i]);
      }
      shares[k] = k >= d ? 0 : total > 0 ? values[order.get(k)] / total : 1 - k;
    }
  }

  double coordinate(int axis, double[] point) {
    double[] away = point.clone();
    Vectors.add(-1, origin, away);
    return Vectors.dot(axes[axis], away);
  }

  /** Returns the point at this coordinate on the first axis. */
  double[] along(double coordinate) {
    double[] point = origin.clone();
    Vectors.add(coordinate, axes[0], point);
    return point;
  }

  /** Returns the share of the points' variance that lies along an axis. */
  double share(int axis) {
    return shares[axis];
  }
}
