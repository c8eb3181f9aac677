package org.silverpep.internal.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.Units;
import org.silverpep.internal.run.Deadline;

/**
 * Adds a small sum of squares to a form's metric. The multipliers of that form leave those squares
 * over in the proof of the original. This gives a margin where the solver cannot keep one itself,
 * as the proofs have no interior and it reaches them from outside.
 */
final class Margin {
  /** A row with less than this share of the largest weight may bound nothing. */
  private static final double USED = 1e-6;

  private Margin() {}

  /** Returns the form whose value is about a given amount higher, if there is a worst case. */
  static Optional<Form> of(SolvedModel solved, double rise, Deadline deadline) {
    return solved
        .worstCase()
        .map(worst -> raised(solved.form(), groups(solved), worst, rise, deadline));
  }

  private static Form raised(
      Form form, Collection<Set<Vec>> groups, Realisation worst, double rise, Deadline deadline) {
    Units units = Units.of(worst.shifted(), deadline);
    List<Expr.Product> squares = new ArrayList<>();
    for (Set<Vec> group : groups) {
      double size = group.stream().mapToDouble(vector -> size(vector, worst, units)).sum();
      double weight = rise / groups.size() / size;
      if (Double.isFinite(weight)) {
        group.forEach(vector -> squares.add(new Expr.Product(weight, vector, vector)));
      }
    }
    Expr sum = new Expr(squares, List.of(), 0);
    return form.maximising(form.metrics().stream().map(metric -> metric.plus(1, sum)).toList());
  }

  /** A vector may be zero in one worst case and not in the next, so its unit counts as well. */
  private static double size(Vec vector, Realisation worst, Units units) {
    double[] image = worst.of(vector);
    double[] coordinates = worst.shifted().coordinates(vector).rounded().clone();
    Arrays.setAll(coordinates, k -> coordinates[k] * units.length(k));
    return Vectors.dot(image, image) + Vectors.dot(coordinates, coordinates);
  }

  /** Returns the vectors that the proof's rows bound, in groups that have one unit. */
  private static Collection<Set<Vec>> groups(SolvedModel solved) {
    Map<Name, Double> weights = solved.weighting().above(USED);
    Map<List<Object>, Set<Vec>> groups = new LinkedHashMap<>();
    BiConsumer<List<Object>, Vec> sink =
        (key, vector) -> groups.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(vector);
    for (Row row : solved.form().rows()) {
      List<Expr.Product> products = row.excess().products();
      for (int k = 0; weights.containsKey(row.name()) && k < products.size(); k++) {
        if (products.get(k).left().equals(products.get(k).right())) {
          sink.accept(List.of(row.name().family(), k), products.get(k).left());
        }
      }
    }
    for (Family family : solved.form().families()) {
      for (Probe i : family.samples()) {
        for (Probe j : family.samples()) {
          Vec here = i.gradient();
          Vec there = j.gradient();
          if (there != null
              && weights.containsKey(new Name(family.name(), i.number(), j.number()))) {
            if (!there.isZero()) {
              sink.accept(List.of(family.name(), "places"), i.x().plus(-1, j.x()));
            }
            if (here != null && family.curvature().smooth()) {
              sink.accept(List.of(family.name(), "gradients"), here.plus(-1, there));
            }
          }
        }
      }
    }
    return groups.values();
  }
}
