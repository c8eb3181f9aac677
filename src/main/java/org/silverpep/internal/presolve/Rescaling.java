package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Scale;

/**
 * A program in other unknowns, in which a worst case is about 1 in size in every direction. The
 * change is made on the vectors, before any product is multiplied out, so two vectors that are
 * nearly equal stay two.
 */
public final class Rescaling {
  /**
   * A row with no constant counts this little beside its multiplier: it need not bound anything.
   */
  private static final double IDLE = 1e-8;

  /** A direction whose length is this small beside a basis vector's is in no row. */
  private static final double UNUSED = 1e-27;

  private final ShiftedProgram lines;
  private final UnaryOperator<DoubleDoublePoint> restore;
  private final boolean rescaled;

  private Rescaling(
      ShiftedProgram lines, UnaryOperator<DoubleDoublePoint> restore, boolean rescaled) {
    this.lines = lines;
    this.restore = restore;
    this.rescaled = rescaled;
  }

  /** Returns a program as it is. */
  public static Rescaling none(ShiftedProgram lines) {
    return new Rescaling(lines, point -> point, false);
  }

  /** Returns another program in the same unknowns. */
  Rescaling with(ShiftedProgram other) {
    return new Rescaling(other, restore, rescaled);
  }

  ShiftedProgram lines() {
    return lines;
  }

  /** Returns whether all the vectors have one size, and so have all the scalars. */
  boolean isRescaled() {
    return rescaled;
  }

  /** Returns a point of this program in the unknowns of the first. */
  DoubleDoublePoint restore(DoubleDoublePoint point) {
    return restore.apply(point);
  }

  /** Sets some basis vectors to zero. */
  public Rescaling without(BitSet vectors) {
    Coordinates[] images = new Coordinates[lines.order()];
    Arrays.setAll(images, k -> vectors.get(k) ? Coordinates.ZERO : Coordinates.unit(k));
    double[] ones = new double[lines.scalars()];
    Arrays.fill(ones, 1);
    Rescaling changed = changed(images, images.length, ones);
    return new Rescaling(changed.lines, changed.restore, rescaled);
  }

  /** Divides each unknown by its size, which keeps the rows as sparse as they are. */
  public Rescaling by(Scale sizes) {
    Coordinates[] images = new Coordinates[lines.order()];
    Arrays.setAll(images, k -> Coordinates.unit(k).times(DD.of(powerOfTwo(sizes.lengths[k]))));
    return changed(images, images.length, sizes.scalars);
  }

  private static double powerOfTwo(double size) {
    return size > 0 && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }

  /**
   * Changes the basis by what a solve of this program has shown. Each direction becomes as long as
   * it can be before the terms of the weighted rows outgrow the value, and no shorter than it is at
   * the point.
   *
   * @param value about the size of the worst case
   */
  public Rescaling after(DoubleDoublePoint point, Map<Name, DD> multipliers, double value) {
    int order = lines.order();
    Triangle triangle = new Triangle(order);
    double[] weights = new double[lines.scalars()];
    include(lines.objective(), 1 / value, triangle, weights);
    for (Condition row : lines.conditions()) {
      LinearFunction line = row.excess();
      double least =
          line.constant().isZero() ? IDLE / size(line) : 1 / Math.abs(line.constant().hi());
      double found = Math.abs(multipliers.getOrDefault(row.name(), DD.ZERO).hi()) / value;
      include(line, least + found, triangle, weights);
    }
    // With b' = R b, the terms add up to |b'|^2.
    int[] kept = IntStream.range(0, order).filter(triangle::hasPivot).toArray();
    int count = kept.length;
    DoubleDoubleArray[] moved = new DoubleDoubleArray[count];
    Arrays.setAll(moved, a -> point.combine(Coordinates.of(0, triangle.row(kept[a])).nonZeros()));
    DoubleDoubleArray gram = new DoubleDoubleArray(count * count);
    for (int k = 0; k < count * count; k++) {
      gram.set(k, moved[k / count].dot(moved[k % count]).add(k / count == k % count ? 1 : 0));
    }
    DoubleDoubleCholesky factor = new DoubleDoubleCholesky(count, gram, 0);
    DoubleDoubleArray[] images = new DoubleDoubleArray[order];
    Arrays.setAll(images, k -> new DoubleDoubleArray(count));
    for (int a = count - 1; a >= 0; a--) {
      int k = kept[a];
      DoubleDoubleArray rest = factor.column(a);
      for (int later = k + 1; later < order; later++) {
        rest.add(triangle.row(k).get(later).negate(), images[later]);
      }
      images[k] = rest.times(triangle.row(k).get(k).reciprocal());
    }
    double[] sizes = new double[weights.length];
    Arrays.setAll(sizes, j -> Math.abs(point.scalar(j)) + (weights[j] > 0 ? 1 / weights[j] : 1));
    return changed(
        Arrays.stream(images).map(image -> Coordinates.of(0, image)).toArray(Coordinates[]::new),
        count,
        sizes);
  }

  private static double length(Coordinates vector) {
    return Math.sqrt(Vectors.dot(vector.stretch(), vector.stretch()));
  }

  private static double size(LinearFunction line) {
    double size = line.scalars().values().stream().mapToDouble(w -> Math.abs(w.hi())).sum();
    for (LinearFunction.Term term : line.terms()) {
      size += Math.abs(term.weight().hi()) * length(term.left()) * length(term.right());
    }
    return size;
  }

  /** Adds the two squares that bound each product of a line. */
  private static void include(
      LinearFunction line, double weight, Triangle triangle, double[] scalars) {
    line.scalars().forEach((j, entry) -> scalars[j] += weight * Math.abs(entry.hi()));
    for (LinearFunction.Term term : line.terms()) {
      List<Coordinates> factors = List.of(term.left(), term.right());
      double size =
          weight * Math.abs(term.weight().hi()) * length(factors.get(0)) * length(factors.get(1));
      for (Coordinates vector :
          size > 0 && Double.isFinite(size) ? factors : List.<Coordinates>of()) {
        DoubleDoubleArray row = new DoubleDoubleArray(triangle.order());
        vector.addTo(DD.of(Math.sqrt(size / 2) / length(vector)), row);
        triangle.add(row, UNUSED * Math.sqrt(size));
      }
    }
  }

  /** Writes each basis vector in a new basis, and divides each scalar by its size. */
  private Rescaling changed(Coordinates[] images, int order, double[] sizes) {
    IdentityHashMap<Coordinates, Coordinates> known = new IdentityHashMap<>();
    UnaryOperator<Coordinates> image =
        vector ->
            known.computeIfAbsent(
                vector,
                unused -> {
                  Map<Integer, DD> entries = vector.nonZeros();
                  return Coordinates.sum(
                      List.copyOf(entries.values()),
                      entries.keySet().stream().map(k -> images[k]).toList(),
                      new BitSet(),
                      ZeroRule.exact());
                });
    UnaryOperator<LinearFunction> change =
        line -> {
          Map<Integer, DD> scalars = new LinkedHashMap<>(line.scalars());
          scalars.replaceAll((j, weight) -> weight.multiply(powerOfTwo(sizes[j])));
          return new LinearFunction(
              line.terms().stream()
                  .map(
                      term ->
                          new LinearFunction.Term(
                              term.weight(),
                              image.apply(term.left()),
                              image.apply(term.plus()),
                              image.apply(term.minus())))
                  .toList(),
              scalars,
              line.constant());
        };
    List<Condition> rows =
        lines.conditions().stream()
            .map(row -> new Condition(row.name(), change.apply(row.excess()), row.equality()))
            .toList();
    return new Rescaling(
        new ShiftedProgram(
            order, lines.scalars(), lines.free(), rows, change.apply(lines.objective())),
        point -> {
          DoubleDoublePoint before = point.like(images.length, lines.scalars());
          Arrays.setAll(before.vectors, k -> point.combine(images[k].nonZeros()));
          for (int j = 0; j < lines.scalars(); j++) {
            before.scalars.set(j, point.scalars.get(j).multiply(powerOfTwo(sizes[j])));
          }
          return restore(before);
        },
        true);
  }
}
