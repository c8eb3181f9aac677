package org.silverpep.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.Equations;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.exact.form.ExactSum;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.repair.ExactProjection.Equation;
import org.silverpep.internal.run.Deadline;

/**
 * Moves multipliers by about their rounding, until the equations of a proof hold exactly. Each free
 * scalar must cancel, and the matrix must vanish along each direction that has no square.
 */
public final class Repair {
  /** Each pass finds further equations, or rows whose weight must be zero. */
  private static final int MOST_PASSES = 60;

  /** The room of the rows that the solver took as signs of scalars: they go first. */
  private static final double SPARE = 1e100;

  /** Eigenvalues beside their terms that may be zero: first by rounding, then by convergence. */
  private static final List<Double> NEGLIGIBLE = List.of(1e-13, 1e-10, 1e-7);

  private final Form form;
  private final Map<Double, Rational> fractions;
  private final Deadline stop;
  private final ExactForm exact;
  private final List<String> imposed = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<ExactForm.Condition> rows = new ArrayList<>();
  private final List<String> forced = new ArrayList<>();
  private final ExactSum objective;
  private final ExactSum spread;
  private final Sparse start = new Sparse();
  private final double[] room;
  private final List<Equation> equations = new ArrayList<>();

  /** Prepares the repair of some multipliers, for one reading of the form's numbers. */
  public Repair(
      Form form, Map<Double, Rational> fractions, Map<Name, Double> weights, Deadline stop) {
    this.form = form;
    this.fractions = fractions;
    this.stop = stop;
    exact = new ExactForm(form, fractions, stop);
    Map<Name, Double> all = new LinkedHashMap<>(weights);
    Set<Name> spare = spare(form, weights);
    spare.forEach(row -> all.putIfAbsent(row, 0.0));
    Equations zeros = new Equations(exact.order(), stop);
    room = new double[all.size()];
    all.forEach(
        (name, weight) -> {
          stop.check();
          ExactForm.Condition row = exact.row(name.toString()).orElse(null);
          if (row == null) {
            return;
          }
          boolean infinite = Double.isInfinite(weight);
          if ((infinite || row.excess().isSquares()) && zeros.impose(row)) {
            imposed.add(name.toString());
          } else if (!infinite) {
            start.add(rows.size(), Rational.of(weight));
            room[rows.size()] = spare.contains(name) ? SPARE : Math.abs(weight);
            names.add(name.toString());
            rows.add(row);
          }
        });
    rows.replaceAll(row -> new ExactForm.Condition(zeros.apply(row.excess()), row.equality()));
    objective = zeros.apply(exact.objective());
    spread = zeros.apply(exact.spread());
  }

  /** Returns the rows that the presolve puts into its unknowns, and so gives no weight itself. */
  private static Set<Name> spare(Form form, Map<Name, Double> weights) {
    Set<Name> spare = new LinkedHashSet<>();
    for (Family family : form.families()) {
      int anchor = family.anchor().number();
      for (Probe sample : family.samples()) {
        Name sign = new Name(family.name(), sample.number(), anchor);
        if (sample.number() != anchor && family.curvature().range().isZero()) {
          spare.add(new Name(family.name() + ".gradient", sample.number(), Name.NONE));
          spare.add(new Name(family.name() + ".value", sample.number(), Name.NONE));
        } else if (weights.getOrDefault(sign, 0.0) > 0) {
          spare.add(sign);
        }
      }
    }
    return spare;
  }

  /**
   * Returns a proof that should pass the check, with the least bound that its weights give.
   *
   * @param tight whether the bound has no room above it, so that the matrix is to stay singular
   */
  public Optional<FormProof> run(boolean tight) {
    List<Integer> scalars = new ArrayList<>();
    for (int j = form.scalars(); j >= 0; j--) {
      // The value at a minimiser comes first and is in most rows, so its equation goes last.
      if (!exact.isNonNegative(j)) {
        scalars.add(j);
      }
    }
    cancel(scalars);
    int guesses = 0;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      dropForcedZeros();
      Sparse weights = ExactProjection.solve(equations, start, room, stop).orElse(null);
      if (weights == null) {
        return Optional.empty();
      }
      if (dropNegative(weights)) {
        continue;
      }
      ExactSum sum = new ExactSum().add(Rational.MINUS_ONE, objective);
      weights.entries().forEach((r, weight) -> sum.add(weight, rows.get(r).excess()));
      List<Integer> negative =
          sum.scalars().entries().keySet().stream()
              .filter(j -> sum.scalars().get(j).signum() < 0)
              .toList();
      if (!negative.isEmpty()) {
        cancel(negative);
        continue;
      }
      List<Sparse> matrix = sum.matrix(exact.order(), stop);
      List<Sparse> guessed = NullDirections.withoutSquares(matrix);
      if (guessed.isEmpty()) {
        List<Sparse> directions = ModularNullSpace.of(matrix, stop);
        BitSet rest = new BitSet();
        rest.set(0, exact.order());
        directions.forEach(direction -> rest.clear(direction.last()));
        if (Definite.check(matrix, rest, stop) == Definite.Finding.PROVED) {
          return proof(weights, sum.constant().negate(), directions);
        }
        guessed = NullDirections.unseenBy(squares(weights), matrix, stop);
        while (tight && guessed.isEmpty() && guesses < NEGLIGIBLE.size()) {
          guessed =
              NullDirections.nearlyNull(matrix, rest, sizes(weights), NEGLIGIBLE.get(guesses++));
        }
      }
      if (guessed.isEmpty()) {
        return Optional.empty();
      }
      guessed.forEach(this::requireNull);
    }
    return Optional.empty();
  }

  /** Returns the rows whose weights the equations of the run left no choice but zero. */
  public List<String> forcedZeros() {
    return List.copyOf(forced);
  }

  /** Requires some scalars to have no weight in the sum. */
  private void cancel(List<Integer> scalars) {
    Map<Integer, Equation> byScalar = equations(ExactSum::scalars);
    scalars.forEach(j -> Optional.ofNullable(byScalar.get(j)).ifPresent(equations::add));
  }

  /** Requires the matrix to vanish along a direction. */
  private void requireNull(Sparse direction) {
    Map<Sparse, Rational> products = new HashMap<>();
    equations.addAll(
        equations(sum -> sum.along(vector -> products.computeIfAbsent(vector, direction::dot)))
            .values());
  }

  /** Returns the equations which say that each entry of some part of the sum is zero. */
  private Map<Integer, Equation> equations(Function<ExactSum, Sparse> part) {
    Map<Integer, Equation> found = new TreeMap<>(Comparator.reverseOrder());
    part.apply(objective)
        .entries()
        .forEach((k, entry) -> found.put(k, new Equation(new Sparse(), entry.negate())));
    for (int r = 0; r < rows.size(); r++) {
      stop.check();
      Sparse entries = room[r] > 0 ? part.apply(rows.get(r).excess()) : new Sparse();
      for (Map.Entry<Integer, Rational> entry : entries.entries().entrySet()) {
        found
            .computeIfAbsent(entry.getKey(), unused -> new Equation(new Sparse(), Rational.ZERO))
            .weights()
            .add(r, entry.getValue());
      }
    }
    return found;
  }

  /** Where non-negative weights of one sign add up to zero, each is zero. */
  private void dropForcedZeros() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Equation equation : equations) {
        List<Integer> live =
            equation.weights().entries().keySet().stream().filter(r -> room[r] > 0).toList();
        if (equation.constant().isZero()
            && live.stream().noneMatch(r -> rows.get(r).equality())
            && live.stream().map(r -> equation.weights().get(r).signum()).distinct().count() == 1) {
          live.forEach(this::drop);
          live.forEach(r -> forced.add(names.get(r)));
          changed = true;
        }
      }
    }
  }

  private boolean dropNegative(Sparse weights) {
    List<Integer> negative =
        weights.entries().keySet().stream()
            .filter(r -> weights.get(r).signum() < 0 && !rows.get(r).equality())
            .toList();
    negative.forEach(this::drop);
    return !negative.isEmpty();
  }

  private void drop(int row) {
    room[row] = 0;
    start.add(row, start.get(row).negate());
  }

  /** Returns the sum of the squares in the rows that have weight, and of the samples' places. */
  private ExactSum squares(Sparse weights) {
    Set<Sparse> vectors = new LinkedHashSet<>(objective.squared());
    weights.entries().keySet().forEach(r -> vectors.addAll(rows.get(r).excess().squared()));
    ExactSum squares = new ExactSum().add(Rational.ONE, spread);
    vectors.forEach(vector -> squares.add(Rational.ONE, vector, vector));
    return squares;
  }

  /** Returns the size of the terms in each diagonal entry of the sum. */
  private double[] sizes(Sparse weights) {
    double[] sizes = new double[exact.order()];
    objective.addSizes(1, sizes);
    weights.entries().forEach((r, w) -> rows.get(r).excess().addSizes(w.rounded(), sizes));
    return sizes;
  }

  private Optional<FormProof> proof(Sparse weights, Rational bound, List<Sparse> directions) {
    double upper = bound.rounded();
    while (Double.isFinite(upper) && bound.exceeds(Rational.of(upper))) {
      upper = Math.nextUp(upper);
    }
    Map<String, Rational> named = new LinkedHashMap<>();
    new TreeMap<>(weights.entries()).forEach((r, weight) -> named.put(names.get(r), weight));
    return Double.isFinite(upper)
        ? Optional.of(new FormProof(form, upper, fractions, imposed, named, directions))
        : Optional.empty();
  }
}
