package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A form's metric less its rows, each times its multiplier, multiplied out over the form's
 * unknowns.
 *
 * <p>When a form's coefficients move, its worst case moves to first order as this does, with the
 * multipliers and the worst point held still. So the Lagrangians of two nearby forms give a
 * derivative with no further solve.
 */
public final class Lagrangian {
  /** What is left of a matrix after its leading terms is rounding, below this share of them. */
  private static final double ROUNDING = 1e-11;

  private final int order;
  private final double[][] products;
  private final double[] scalars;
  private double constant;

  private Lagrangian(int order, int scalars) {
    this.order = order;
    products = new double[order][order];
    this.scalars = new double[scalars];
  }

  /** Multiplies a form out. A row that has no multiplier counts with 0. */
  public static Lagrangian of(Form form, Map<Name, Double> multipliers) {
    Lagrangian sum = new Lagrangian(form.vectors(), form.scalars());
    Evaluator<double[]> coordinates = new Evaluator<>(sum::unit, sum::combination);
    double rest = 1;
    for (int k = 0; k < form.metrics().size(); k++) {
      // The least of several metrics is their mean under the multipliers.
      double weight =
          k == form.metrics().size() - 1
              ? rest
              : multipliers.getOrDefault(new Name("metric", k, Name.NONE), 0.0);
      rest -= weight;
      sum.add(weight, form.metrics().get(k), coordinates);
    }
    for (Row row : form.rows()) {
      sum.add(-multipliers.getOrDefault(row.name(), 0.0), row.excess(), coordinates);
    }
    form.families().forEach(family -> sum.subtract(family, multipliers, coordinates));
    return sum;
  }

  /**
   * Tells whether multipliers carry over between two forms: they have the same unknowns and rows,
   * and no function has mu = L, whose gradients are fixed by equations with no multipliers.
   */
  public static boolean comparable(Form one, Form other) {
    return outline(one).equals(outline(other))
        && Stream.concat(one.families().stream(), other.families().stream())
            .noneMatch(family -> family.curvature().range().isZero());
  }

  private static List<Object> outline(Form form) {
    List<Object> outline =
        new ArrayList<>(List.of(form.vectors(), form.scalars(), form.metrics().size()));
    form.rows().forEach(row -> outline.add(row.name()));
    for (Family family : form.families()) {
      outline.addAll(List.of(family.name(), family.hasPairs(), family.curvature().smooth()));
      family.samples().forEach(sample -> outline.add(sample.number()));
    }
    return outline;
  }

  /** The symbols are those of {@link Family}. */
  private void subtract(
      Family family, Map<Name, Double> multipliers, Evaluator<double[]> coordinates) {
    Family.Probe anchor = family.anchor();
    double mu = family.curvature().least().hi();
    double range = family.curvature().range().hi();
    boolean smooth = family.curvature().smooth();
    double[] tilt = coordinates.of(Objects.requireNonNullElse(anchor.gradient(), Vec.ZERO));
    Map<Integer, double[]> offsets = new HashMap<>();
    Map<Integer, double[]> slopes = new HashMap<>();
    Map<Integer, double[]> places = new HashMap<>();
    for (Family.Probe sample : family.samples()) {
      double[] z = coordinates.of(sample.x()).clone();
      move(z, -1, coordinates.of(anchor.x()));
      double[] p = new double[order];
      Vec gradient = sample.gradient();
      if (gradient != null) {
        move(p, 1 / range, coordinates.of(gradient));
        move(p, -1 / range, tilt);
        move(p, -mu / range, z);
      }
      double[] y = z.clone();
      move(y, smooth ? -1 : 0, p);
      offsets.put(sample.number(), z);
      slopes.put(sample.number(), p);
      places.put(sample.number(), y);
    }
    // The rows add up to the sum over the samples of height * phi + <p, pull>.
    Map<Integer, Double> heights = new HashMap<>();
    Map<Integer, double[]> pulls = new HashMap<>();
    Function<Integer, double[]> pull = i -> pulls.computeIfAbsent(i, unused -> new double[order]);
    Function<Integer, double[]> place = i -> Objects.requireNonNull(places.get(i));
    String name = family.name();
    multipliers.forEach(
        (row, weight) -> {
          int i = row.i();
          int j = row.j();
          if (!row.family().startsWith(name) || !places.containsKey(i)) {
            return;
          }
          String kind = row.family().substring(name.length());
          if (kind.isEmpty() && places.containsKey(j)) {
            heights.merge(j, weight, Double::sum);
            heights.merge(i, -weight, Double::sum);
            move(pull.apply(j), weight, place.apply(i));
            move(pull.apply(j), -weight, place.apply(j));
          } else if (kind.equals(".value") && family.quadratic()) {
            heights.merge(i, weight, Double::sum);
            move(pull.apply(i), -weight / 2, place.apply(i));
          } else if (kind.equals(".hessian") && family.quadratic()) {
            move(pull.apply(i), weight, place.apply(j));
            if (family.distant()) {
              heights.merge(i, 2 * weight, Double::sum);
              move(pull.apply(i), -weight, place.apply(i));
            }
          }
        });
    for (Family.Probe sample : family.samples()) {
      double weight = -heights.getOrDefault(sample.number(), 0.0);
      double[] z = Objects.requireNonNull(offsets.get(sample.number()));
      double[] p = Objects.requireNonNull(slopes.get(sample.number()));
      add(weight / range, sample.value(), coordinates);
      add(-weight / range, anchor.value(), coordinates);
      add(-weight / range, tilt, z);
      add(-weight * mu / (2 * range), z, z);
      add(smooth ? -weight / 2 : 0, p, p);
      add(-1, p, pull.apply(sample.number()));
    }
  }

  private double[] unit(int index) {
    double[] unit = new double[order];
    unit[index] = 1;
    return unit;
  }

  private double[] combination(Vec vector, List<double[]> parts) {
    double[] sum = new double[order];
    for (int k = 0; k < parts.size(); k++) {
      move(sum, vector.weight(k), parts.get(k));
    }
    return sum;
  }

  private static void move(double[] sum, double weight, double[] vector) {
    if (weight != 0) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weight * vector[k];
      }
    }
  }

  private void add(double weight, double[] left, double[] right) {
    for (int k = 0; k < order; k++) {
      move(products[k], weight * left[k], right);
    }
  }

  private void add(double weight, Expr expression, Evaluator<double[]> coordinates) {
    if (weight == 0) {
      return;
    }
    for (Expr.Product term : expression.products()) {
      add(weight * term.weight(), coordinates.of(term.left()), coordinates.of(term.right()));
    }
    expression.scalars().forEach(term -> scalars[term.index()] += weight * term.weight());
    constant += weight * expression.constant();
  }

  /** Returns the value at real vectors and numbers for the unknowns, less that of another. */
  public double above(Lagrangian other, List<double[]> vectors, double[] numbers) {
    double sum = constant - other.constant;
    for (int j = 0; j < scalars.length; j++) {
      sum += (scalars[j] - other.scalars[j]) * numbers[j];
    }
    for (int k = 0; k < order; k++) {
      double[] left = vectors.get(k);
      double[] right = new double[left.length];
      for (int l = 0; l < order; l++) {
        move(right, products[k][l] - other.products[k][l], vectors.get(l));
      }
      for (int d = 0; d < left.length; d++) {
        sum += left[d] * right[d];
      }
    }
    return sum;
  }

  /**
   * Returns the inner products in which this differs from another, as few as an elimination with
   * complete pivoting finds. One coefficient of a method gives two.
   */
  public Expr productsAbove(Lagrangian other) {
    double[][] rest = new double[order][order];
    double size = 0;
    for (int k = 0; k < order; k++) {
      for (int l = 0; l < order; l++) {
        rest[k][l] =
            (products[k][l] - other.products[k][l] + products[l][k] - other.products[l][k]) / 2;
        size = Math.max(size, Math.abs(products[k][l]));
      }
    }
    List<Vec> basis = IntStream.range(0, order).mapToObj(Vec::basis).toList();
    Expr sum = Expr.ZERO;
    for (int terms = 0; terms < order; terms++) {
      int row = 0;
      int column = 0;
      for (int k = 0; k < order; k++) {
        for (int l = 0; l < order; l++) {
          if (Math.abs(rest[k][l]) > Math.abs(rest[row][column])) {
            row = k;
            column = l;
          }
        }
      }
      double pivot = rest[row][column];
      if (!(Math.abs(pivot) > ROUNDING * size)) {
        break;
      }
      double[] left = new double[order];
      double[] right = new double[order];
      for (int k = 0; k < order; k++) {
        left[k] = significant(rest[k][column] / pivot);
        right[k] = significant(rest[row][k] / pivot);
      }
      for (int k = 0; k < order; k++) {
        move(rest[k], -pivot * left[k], right);
      }
      sum = sum.plus(pivot, Expr.product(Vec.sum(left, basis), Vec.sum(right, basis)));
    }
    return sum;
  }

  private static double significant(double share) {
    return Math.abs(share) > ROUNDING / 100 ? share : 0;
  }
}
