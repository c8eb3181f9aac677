package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.audit.ExactExpr;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.exact.audit.Multipliers;
import org.silverpep.internal.exact.audit.NullDirection;
import org.silverpep.internal.exact.audit.StatedModel;
import org.silverpep.internal.exact.audit.StatedRow;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Owners.Owner;
import org.silverpep.internal.repair.ExactProjection;
import org.silverpep.internal.repair.ExactProjection.Equation;
import org.silverpep.internal.run.Deadline;

/** Carries the points and multipliers of a shifted problem back to the model as it was stated. */
public final class Postsolve {
  /** The room of a row that the solver took as the sign of a scalar: it is the first to move. */
  private static final double SPARE = 1e100;

  /**
   * With mu = L each gradient is fixed by an equation, whose multiplier is this many times the
   * bound. That outweighs a margin of 1e-10 in the proof, and its rounding does not.
   */
  private static final double STIFF = 1e14;

  private final Shifted problem;
  private final StatedModel model;
  private final Unshift unshift;
  private final Set<String> fixedGradients = new HashSet<>();
  private @Nullable List<NullDirection> nullDirections;

  /** Prepares for one problem. */
  public Postsolve(Shifted problem, Deadline deadline) {
    this.problem = problem;
    model = new StatedModel(problem.form(), deadline);
    problem.form().families().stream()
        .filter(family -> family.curvature().range().isZero())
        .forEach(family -> fixedGradients.add(family.name() + ".gradient"));
    unshift = new Unshift(model, problem.substitution.owners);
  }

  /** Returns what undoes the shift. */
  public Unshift unshift() {
    return unshift;
  }

  /** Returns the shifted vector that stands for one of the model's, or -1. */
  private int place(int vector) {
    int[] places = problem.vectorPlaces;
    return vector < places.length ? places[vector] : problem.order() - (model.order() - vector);
  }

  /**
   * Returns a point as a source for {@link #unshift}.
   *
   * @throws IllegalArgumentException from its methods, if a number is not finite
   */
  public Unshift.Source source(DoubleDoublePoint point) {
    int dimension = point.usedAxes();
    return new Unshift.Source() {
      @Override
      public Rational[] vector(int index) {
        int k = place(index);
        Rational[] vector = new Rational[dimension];
        Arrays.setAll(
            vector,
            c ->
                k < 0 || c >= point.vectors[k].length()
                    ? Rational.ZERO
                    : exact(point.vectors[k].get(c)));
        return vector;
      }

      @Override
      public Rational scalar(int index) {
        int j = problem.scalarPlaces[index];
        return j < 0 ? Rational.ZERO : exact(point.scalars.get(j));
      }
    };
  }

  private static Rational exact(DD value) {
    return value.lo() == 0
        ? Rational.of(value.hi())
        : Rational.of(value.hi()).plus(Rational.of(value.lo()));
  }

  /** Returns a point in double-double. */
  public DoubleDoublePoint widened(Valuation point) {
    return point instanceof DoubleDoublePoint wide
        ? wide
        : DoubleDoublePoint.of(point, problem.order(), problem.scalarSources().size());
  }

  /** Restores a point. */
  public ExactPoint point(Valuation point) {
    DoubleDoublePoint wide = widened(point);
    return unshift.point(wide.usedAxes(), source(wide));
  }

  /** Restores multipliers. The rows that the shift absorbed get those that cancel their scalars. */
  public Multipliers multipliers(DualProposal dual, Map<Name, DD> given, ExactPoint typical) {
    boolean bounding = dual.bounding();
    Rational ofObjective = bounding ? Rational.ONE : Rational.ZERO;
    Map<Name, Rational> weights = new LinkedHashMap<>();
    given.forEach((name, weight) -> weights.put(name, exact(weight)));
    int last = problem.form().metrics().size() - 1;
    if (last > 0) {
      Rational rest = ofObjective;
      for (int k = 0; k < last; k++) {
        rest = rest.minus(weights.getOrDefault(new Name("metric", k, Name.NONE), Rational.ZERO));
      }
      weights.put(new Name("metric", last, Name.NONE), rest);
    }
    Sparse prices = model.sum(weights, ofObjective).scalars();
    problem.substitution.owners.scalars.forEach(
        (j, owner) -> {
          StatedRow row = model.row(absorbed(owner));
          if (row != null && !prices.get(j).isZero()) {
            Rational weight = prices.get(j).over(row.excess().scalars().get(j)).negate();
            weights.merge(row.name(), weight, Rational::plus);
          }
        });
    stiffen(weights, typical);
    Set<Name> equations = new LinkedHashSet<>(dual.equations());
    weights.keySet().stream().filter(this::isStiff).forEach(equations::add);
    BitSet levels = new BitSet();
    for (int j = 0; j < problem.scalarPlaces.length; j++) {
      levels.set(j, problem.scalarPlaces[j] < 0);
    }
    return new Multipliers(weights, nullDirections(), levels, equations);
  }

  /** Returns the row that an owned scalar's height stands for. */
  private static Name absorbed(Owner owner) {
    Family family = owner.family();
    int sample = owner.sample().number();
    return family.curvature().range().isZero()
        ? new Name(family.name() + ".value", sample, Name.NONE)
        : new Name(family.name(), sample, family.anchor().number());
  }

  private void stiffen(Map<Name, Rational> weights, ExactPoint typical) {
    double size = Double.NaN;
    for (Owner owner : problem.substitution.owners.vectors.values()) {
      Family family = owner.family();
      if (family.curvature().range().isZero()) {
        size = Double.isNaN(size) ? largestTerm(weights, typical) : size;
        Vec gradient = Owners.gradient(owner.sample());
        double square = typical.value(ExactExpr.of(Expr.product(gradient, gradient))).rounded();
        weights.put(
            new Name(family.name() + ".gradient", owner.sample().number(), Name.NONE),
            Rational.of(STIFF * (square > 0 ? size / square : Math.max(1, size))));
      }
    }
  }

  /** Returns whether a row fixes a gradient, so that its multiplier is any large number. */
  public boolean isStiff(Name row) {
    return fixedGradients.contains(row.family());
  }

  private double largestTerm(Map<Name, Rational> weights, ExactPoint typical) {
    double largest = 0;
    for (Expr metric : problem.form().metrics()) {
      largest = Math.max(largest, Math.abs(typical.value(ExactExpr.of(metric)).rounded()));
    }
    for (Row row : problem.form().rows()) {
      Rational weight = weights.getOrDefault(row.name(), Rational.ZERO);
      largest = Math.max(largest, Math.abs(weight.rounded() * row.excess().constant()));
    }
    return largest > 0 ? largest : 1;
  }

  /** Moves a few multipliers by about their rounding, so that each free scalar cancels exactly. */
  public Multipliers balanced(Multipliers proof, boolean bounding, Deadline stop) {
    Rational ofObjective = bounding ? Rational.ONE : Rational.ZERO;
    BitSet signed = problem.form().nonNegative();
    if (!problem.hasFreeScalars()) {
      return proof;
    }
    List<Name> names = List.copyOf(proof.weights().keySet());
    Set<Name> absorbed = new HashSet<>();
    problem.substitution.owners.scalars.values().forEach(owner -> absorbed.add(absorbed(owner)));
    Map<Integer, Equation> equations = new TreeMap<>(Comparator.reverseOrder());
    model
        .sum(Map.of(), ofObjective)
        .scalars()
        .entries()
        .forEach((j, entry) -> equations.put(j, new Equation(new Sparse(), entry)));
    Sparse start = new Sparse();
    double[] room = new double[names.size()];
    for (int r = 0; r < room.length; r++) {
      StatedRow row = model.row(names.get(r));
      Rational weight = proof.weights().getOrDefault(names.get(r), Rational.ZERO);
      if (row != null && (row.equality() || weight.signum() > 0)) {
        start.add(r, weight);
        room[r] = Math.abs(weight.rounded()) * (absorbed.contains(row.name()) ? SPARE : 1);
        for (Map.Entry<Integer, Rational> entry : row.excess().scalars().entries().entrySet()) {
          equations
              .computeIfAbsent(entry.getKey(), unused -> new Equation(new Sparse(), Rational.ZERO))
              .weights()
              .add(r, entry.getValue());
        }
      }
    }
    equations.keySet().removeIf(signed::get);
    Map<Name, Rational> weights = new LinkedHashMap<>();
    Optional<Sparse> moved =
        ExactProjection.solve(List.copyOf(equations.values()), start, room, stop);
    for (int r = 0; r < room.length; r++) {
      weights.put(names.get(r), moved.orElse(start).get(r));
    }
    return new Multipliers(weights, proof.nullDirections(), proof.levels(), proof.equations());
  }

  /** Each vector that has dropped out gives a move of the model's own that changes no row. */
  private List<NullDirection> nullDirections() {
    if (nullDirections != null) {
      return nullDirections;
    }
    Owners owners = problem.substitution.owners;
    BitSet written = new BitSet();
    Evaluator<Boolean> marker =
        new Evaluator<>(
            k -> {
              written.set(k);
              return true;
            },
            (vector, parts) -> true);
    problem.form().forEachVector(marker::of);
    List<NullDirection> found = new ArrayList<>();
    IntStream.range(0, problem.form().vectors())
        .filter(k -> place(k) < 0 && (written.get(k) || k == owners.origin))
        .filter(k -> !isFixed(owners.vectors.get(k)))
        .boxed()
        .sorted(
            Comparator.comparingInt(
                k -> k == owners.origin ? 0 : owners.vectors.containsKey(k) ? 2 : 1))
        .forEach(
            k -> found.add(new NullDirection(k, move(j -> j == k ? Rational.ONE : Rational.ZERO))));
    nullDirections = found;
    return found;
  }

  /**
   * Adds the move of all the starting points away from the origin, as a null direction for the
   * auditor to try. A proof that uses no row with a minimiser's place has it, though the model does
   * not.
   */
  public Multipliers withTranslations(Multipliers proof) {
    Owners owners = problem.substitution.owners;
    int[] starts =
        problem.form().points().stream()
            .filter(k -> place(k) >= 0 && owners.isMoved(k) && !owners.vectors.containsKey(k))
            .toArray();
    if (problem.isRegular() || starts.length == 0) {
      return proof;
    }
    List<NullDirection> directions = new ArrayList<>(proof.nullDirections());
    directions.add(
        new NullDirection(
            starts[0],
            move(k -> Arrays.binarySearch(starts, k) >= 0 ? Rational.ONE : Rational.ZERO)));
    return new Multipliers(proof.weights(), directions, proof.levels(), proof.equations());
  }

  /**
   * Looks for further null directions, which the shift does not know of.
   *
   * @return the shifted vectors that they can bring to zero
   */
  public BitSet addUnusedDirections(Rescaling program, DoubleDoublePoint typical) {
    List<NullDirection> found = nullDirections();
    BitSet unused = new BitSet();
    for (Map<Integer, DD> direction : UnusedDirections.of(program.lines(), typical.sizes())) {
      // Rounded to doubles, the direction is exact if it is as simple as most are.
      Sparse entries = move(k -> Rational.of(direction.getOrDefault(place(k), DD.ZERO).hi()));
      for (NullDirection earlier : found) {
        Rational along = entries.get(earlier.pivot()).over(earlier.entries().get(earlier.pivot()));
        entries.add(along.negate(), earlier.entries());
      }
      int last = Collections.max(direction.keySet());
      OptionalInt pivot =
          IntStream.range(0, model.order()).filter(k -> place(k) == last).findFirst();
      if (pivot.isPresent() && Math.abs(entries.get(pivot.getAsInt()).rounded()) > 0) {
        found.add(new NullDirection(pivot.getAsInt(), entries));
        unused.set(last);
      }
    }
    return unused;
  }

  private static boolean isFixed(@Nullable Owner owner) {
    return owner != null && owner.family().curvature().range().isZero();
  }

  /** Returns the move of the model's own vectors for one of the shifted ones. */
  private Sparse move(IntFunction<Rational> shifted) {
    ExactPoint move =
        unshift.vectors(
            1,
            new Unshift.Source() {
              @Override
              public Rational[] vector(int index) {
                return new Rational[] {shifted.apply(index)};
              }

              @Override
              public Rational scalar(int index) {
                return Rational.ZERO;
              }
            });
    Sparse entries = new Sparse();
    for (int k = 0; k < model.order(); k++) {
      entries.add(k, move.coordinates(Vec.basis(k))[0].reduced());
    }
    return entries;
  }
}
