package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.Vectors;

/** Recomputes rows at a point, in double-double. */
public final class PointCheck {
  private record Image(DoubleDoubleArray vector, double size) {}

  private final DoubleDoublePoint point;
  private final double[] lengths;
  private final double[] scalars;
  private final IdentityHashMap<Coordinates, Image> images = new IdentityHashMap<>();

  /** Prepares to measure each row beside its own terms at this point. */
  public PointCheck(DoubleDoublePoint point) {
    this.point = point;
    lengths = Arrays.stream(point.vectors).mapToDouble(v -> Math.sqrt(v.dot(v).hi())).toArray();
    scalars = Arrays.stream(point.scalars.rounded()).map(Math::abs).toArray();
  }

  /** The same, with no unknown counted as smaller than its unit. */
  public PointCheck(DoubleDoublePoint point, Units units) {
    this(point);
    Vectors.add(1, units.lengths, lengths);
    Vectors.add(1, units.scalars, scalars);
  }

  /** Returns a line's value. */
  public DD value(LinearFunction line) {
    DD value = line.constant();
    for (LinearFunction.Term term : line.terms()) {
      DoubleDoubleArray left = image(term.left()).vector;
      value =
          value.add(
              left.dot(image(term.plus()).vector)
                  .subtract(left.dot(image(term.minus()).vector))
                  .multiply(term.weight()));
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      value = value.add(scalar.getValue().multiply(point.scalars.get(scalar.getKey())));
    }
    return value;
  }

  /** Returns the largest excess of a row beside its terms: negative if the point is inside. */
  public double violation(ShiftedProgram program) {
    double worst = -1;
    for (Condition row : program.conditions()) {
      double size = size(row.excess());
      double excess = value(row.excess()).hi();
      worst =
          size == 0 ? worst : Math.max(worst, (row.equality() ? Math.abs(excess) : excess) / size);
    }
    return worst;
  }

  /** Returns a line's value as a share of its terms. */
  public double share(LinearFunction line) {
    return value(line).hi() / size(line);
  }

  private double size(LinearFunction line) {
    double size = Math.abs(line.constant().hi());
    for (LinearFunction.Term term : line.terms()) {
      size +=
          Math.abs(term.weight().hi())
              * image(term.left()).size
              * (image(term.plus()).size + image(term.minus()).size);
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      size += Math.abs(scalar.getValue().hi()) * scalars[scalar.getKey()];
    }
    return size;
  }

  private Image image(Coordinates vector) {
    Image image = images.get(vector);
    if (image == null) {
      double size = 0;
      for (int k = vector.from(); k < vector.end(); k++) {
        size += Math.abs(vector.rounded(k)) * lengths[k];
      }
      image = new Image(point.combine(vector.nonZeros()), size);
      images.put(vector, image);
    }
    return image;
  }
}
