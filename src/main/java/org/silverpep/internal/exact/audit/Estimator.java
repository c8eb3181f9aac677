package org.silverpep.internal.exact.audit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;

/**
 * Judges what the {@link Auditor} cannot pass, as where a model has equations or no interior. A
 * row's residual is worth its multiplier, and the dual's residual is worth the point, so each
 * estimate takes both. Residuals are measured beside whole vectors and not beside their squares
 * multiplied out: two vectors that are close are still two.
 */
public final class Estimator {
  /** Each residual is charged at this many times its worth, as a solution may be larger. */
  private static final double ALLOWANCE = 100;

  /** A residual that is only the rounding of the model's numbers is known far better. */
  private static final double ALLOWANCE_FOR_ROUNDING = 4;

  /** The residuals of multipliers that are tried, as shares of each term of their sum. */
  private static final List<Double> SHARES =
      List.of(1e-27, 1e-20, 1e-16, 2e-15, 1e-13, 1e-11, 1e-9);

  /** A residual far below the rounding of a double, which no model can state on purpose. */
  public static final double NEGLIGIBLE = 1e-20;

  /** A residual that the rounding of a model's own numbers can explain. */
  public static final double ROUNDING = 2e-15;

  /** The rounding that a test may always forgive, beside the terms: a million times one error. */
  private static final double MOST_ROUNDING = 1e-23;

  /** A point that breaks a row by more than this share of its terms is not nearly feasible. */
  private static final double MOST_VIOLATION = 1e-7;

  /** A gain or a contradiction must exceed this share of its terms. */
  private static final double LEAST_GAIN = 1e-17;

  /** In a model with no small number, a ray may break rows by this share of what it gains. */
  private static final double EVEN_RAY = 1e-13;

  /** A far point must raise the metric by this many times its size at the start. */
  private static final double LEAST_RISE = 1e20;

  /**
   * An upper end, and the residual of its multipliers. They prove the end, less its charge, for a
   * metric that is lower by that share of the terms of their sum. It is 0 if only the rounding of
   * the model's weights keeps them from passing the check.
   *
   * @param reach the worth of the residual at the typical point, beside the metric's terms there
   * @param claimed the end before its charge
   */
  public record Bound(End end, double residual, double reach, double claimed) {
    /** No estimate. */
    public static final Bound NONE =
        new Bound(End.NO_UPPER, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
  }

  private final StatedModel model;
  private final Enclosures typical;

  /** Takes a point whose unknowns have the sizes that the model's coefficients suggest. */
  public Estimator(StatedModel model, ExactPoint typical) {
    this.model = model;
    this.typical = new Enclosures(typical);
  }

  /**
   * Returns the value of a nearly feasible point, less what its violations are worth.
   *
   * @param prices the multipliers. A row with none, or an infinite one, must be met beside its own
   *     terms
   */
  public End lower(ExactPoint point, Map<Name, Double> prices) {
    Enclosures values = new Enclosures(point);
    Rational value = Auditor.value(model, point);
    double size =
        model.metrics.stream()
            .mapToDouble(metric -> Math.abs(point.value(metric).minus(metric.constant).rounded()))
            .min()
            .orElseThrow();
    double[] charge = {0};
    boolean near =
        Violations.forEach(
            model,
            values,
            (row, violation) -> {
              double price = Math.abs(prices.getOrDefault(row.name(), 0.0));
              boolean priced = price > 0 && Double.isFinite(price);
              double excess = violation - (priced ? 0 : values.sensitivity(row.excess(), ROUNDING));
              double terms =
                  values.terms(row.excess()) + (priced ? typical.terms(row.excess()) : 0);
              double share = excess <= 0 ? 0 : excess / terms;
              charge[0] += share * size + (priced ? violation * price : 0);
              return share <= MOST_VIOLATION;
            });
    return near && Double.isFinite(ALLOWANCE * charge[0])
        ? End.lower(value.minus(Rational.of(ALLOWANCE * charge[0])), EvidenceKind.ESTIMATED)
        : End.NO_LOWER;
  }

  /**
   * Returns the bound of nearly feasible multipliers, plus what their residual is worth at a point.
   * The residual holds at every point, however large: only its worth is an estimate. The null
   * directions and the levels are taken on trust, as the shift has found that no row holds them.
   *
   * @param cone whether the model's value is 0 or infinite, so that a residual has no worth between
   */
  public Bound upper(Multipliers proof, ExactPoint point, double mostResidual, boolean cone) {
    Residual residual = new Residual(proof, Rational.ONE, point);
    double share = residual.least(mostResidual);
    double charge =
        (share <= ROUNDING ? ALLOWANCE_FOR_ROUNDING : ALLOWANCE)
                * (share * residual.worth() + residual.worthOfScalars())
            + ALLOWANCE * residual.rounding;
    return Double.isFinite(charge)
        ? new Bound(
            End.upper(
                Rational.of(cone ? 0 : charge).minus(residual.sum.constant),
                EvidenceKind.ESTIMATED),
            share,
            residual.reach(share),
            -residual.sum.constant.rounded())
        : Bound.NONE;
  }

  /**
   * Returns whether multipliers may bound the model once the rounding of its numbers is removed.
   * That gives no end, but it is a reason to doubt a ray.
   *
   * @param mostReach the most that the residual may be worth beside the metric's typical terms
   */
  public boolean mayBound(Multipliers proof, ExactPoint point, double mostReach) {
    Residual residual = new Residual(proof, Rational.ONE, point);
    return residual.ofScalars() <= ROUNDING
        && SHARES.stream()
            .filter(share -> share <= ROUNDING && !(residual.reach(share) > mostReach))
            .reduce((smaller, larger) -> larger)
            .filter(share -> Double.isFinite(residual.products.shortfallWithin(share)))
            .isPresent();
  }

  /**
   * Returns an upper end of minus infinity if the rows add up to what is false, but for rounding.
   */
  public End infeasible(Multipliers proof) {
    Residual residual = new Residual(proof, Rational.ZERO, typical.point);
    double constant = residual.sum.constant.rounded();
    return constant > LEAST_GAIN * residual.sizes.getOrDefault(-1, 0.0)
            && residual.least(NEGLIGIBLE) <= NEGLIGIBLE
            && residual.rounding <= NEGLIGIBLE * constant
        ? End.of(Double.NEGATIVE_INFINITY, EvidenceKind.ESTIMATED)
        : End.NO_UPPER;
  }

  /**
   * Returns a lower end of infinity if two points meet the rows, but for rounding, and the second
   * is so far out that any vector which ought to stop it has done so.
   *
   * @param even whether the model has no small number. No multiplier is then huge, and it is enough
   *     that each violation is tiny beside the rise
   */
  public End unbounded(ExactPoint start, ExactPoint far, boolean even) {
    Enclosures near = new Enclosures(start);
    Enclosures end = new Enclosures(far);
    boolean rises =
        model.metrics.stream()
            .allMatch(
                metric ->
                    far.value(metric).minus(start.value(metric)).rounded()
                        > end.sensitivity(metric, LEAST_GAIN)
                            + LEAST_RISE
                                * Math.abs(start.value(metric).minus(metric.constant).rounded()));
    // A violation is worth its multiplier, so beside the typical terms it must be far below the
    // rise.
    double rise =
        model.metrics.stream()
            .mapToDouble(metric -> far.value(metric).rounded() / varyingTerms(metric))
            .min()
            .orElseThrow();
    return rises
            && isFeasible(near, NEGLIGIBLE, 1)
            && (even
                ? Violations.forEach(
                    model,
                    end,
                    (row, violation) -> violation <= EVEN_RAY * rise * typical.terms(row.excess()))
                : isFeasible(end, 1, rise))
        ? End.of(Double.POSITIVE_INFINITY, EvidenceKind.ESTIMATED)
        : End.NO_LOWER;
  }

  /**
   * Returns the size of the terms that cancel in the metrics at a point, with the constant or
   * without; or 0 if they do not cancel.
   */
  public static double cancelled(StatedModel model, ExactPoint point) {
    Enclosures values = new Enclosures(point);
    double largest = 0;
    for (ExactExpr metric : model.metrics) {
      for (ExactExpr part : List.of(metric, metric.withoutConstant())) {
        double terms = values.terms(part);
        boolean cancels = Math.abs(point.value(part).rounded()) <= MOST_VIOLATION * terms;
        largest = cancels ? Math.max(largest, terms) : largest;
      }
    }
    return largest;
  }

  /**
   * Returns whether a point meets the rows that have a constant, but for the rounding of their own
   * terms. Every contradiction takes such a row, however small it is beside the others.
   */
  public static boolean meetsConstants(StatedModel model, ExactPoint point) {
    Enclosures values = new Enclosures(point);
    return Violations.forEach(
        model,
        values,
        (row, violation) ->
            row.excess().constant.isZero() || violation <= ROUNDING * values.terms(row.excess()));
  }

  /**
   * Returns whether some metric is above its constant, but by no more than rounding in its terms.
   */
  public static boolean gainsOnlyRounding(StatedModel model, ExactPoint point) {
    Enclosures values = new Enclosures(point);
    return model.metrics.stream()
        .anyMatch(
            metric -> {
              double gain = point.value(metric).minus(metric.constant).rounded();
              return gain > 0 && gain < values.sensitivity(metric, ROUNDING);
            });
  }

  /**
   * Takes the share of a row's typical terms that is always forgiven, and the size of the point.
   */
  private boolean isFeasible(Enclosures values, double forgiven, double size) {
    return Violations.forEach(
        model,
        values,
        (row, violation) -> {
          double terms = typical.terms(row.excess());
          return violation
                  <= values.sensitivity(row.excess(), NEGLIGIBLE) + NEGLIGIBLE * forgiven * terms
              && violation <= LEAST_GAIN * size * terms;
        });
  }

  /** Returns the terms of an expression at the typical point, without its constant. */
  private double varyingTerms(ExactExpr expression) {
    return typical.terms(expression.withoutConstant());
  }

  /** How far a weighted sum of rows is from being at least its constant. */
  private final class Residual {
    private final ExactExpr sum;
    private final BitSet levels;
    private final Enclosures values;
    private final QuadraticForm products;

    /** The magnitudes of the terms that went into each scalar's weight, and at -1 the constant. */
    private final Map<Integer, Double> sizes = new HashMap<>();

    /** What the rounding of the last test that passed is worth. */
    private double rounding;

    /** The magnitudes of the products, with each vector at its length. */
    private final double terms;

    Residual(Multipliers proof, Rational ofObjective, ExactPoint point) {
      sum = model.sum(proof.weights(), ofObjective);
      levels = proof.levels();
      values = new Enclosures(point);
      BitSet pinned = new BitSet();
      proof.nullDirections().forEach(direction -> pinned.set(direction.pivot()));
      List<StatedRow> equations =
          proof.equations().stream().flatMap(name -> Stream.ofNullable(model.row(name))).toList();
      products =
          new QuadraticForm(
              sum.products, ZeroVectors.solve(equations, pinned, this::length), this::length);
      terms =
          sum.products.stream()
              .mapToDouble(
                  term ->
                      Math.abs(term.weight().rounded())
                          * length(term.left())
                          * length(term.right()))
              .sum();
      if (ofObjective.isZero() || !lowering().isEmpty()) {
        measure(ofObjective, model.objective());
        proof
            .weights()
            .forEach(
                (name, weight) ->
                    Optional.ofNullable(model.row(name))
                        .ifPresent(row -> measure(weight, row.excess())));
      }
    }

    private void measure(Rational weight, ExactExpr row) {
      sizes.merge(-1, Math.abs(weight.times(row.constant).rounded()), Double::sum);
      row.scalars
          .entries()
          .forEach(
              (j, entry) -> sizes.merge(j, Math.abs(weight.times(entry).rounded()), Double::sum));
    }

    private double length(Vec vector) {
      return values.of(vector).length + typical.of(vector).length;
    }

    private List<Integer> lowering() {
      return sum.scalars.entries().keySet().stream()
          .filter(j -> Auditor.canLower(model, sum, j) && !levels.get(j))
          .toList();
    }

    double reach(double share) {
      return share * varyingTerms(sum) / varyingTerms(model.metrics.get(0));
    }

    /** Returns the largest share of its terms that a scalar's weight keeps. */
    double ofScalars() {
      return lowering().stream()
          .mapToDouble(j -> Math.abs(sum.scalars.get(j).rounded()) / sizes.getOrDefault(j, 0.0))
          .max()
          .orElse(0);
    }

    /** Returns the least share that mends the sum, or infinity. */
    double least(double most) {
      double ofScalars = ofScalars();
      if (ofScalars <= ROUNDING && products.isProvedPositive()) {
        return 0;
      }
      List<Double> shares = SHARES.stream().filter(s -> s >= ofScalars && s <= most).toList();
      int passing = shares.size() - 1;
      if (passing < 0 || !passes(shares.get(passing))) {
        return Double.POSITIVE_INFINITY;
      }
      for (int failing = -1; passing - failing > 1; ) {
        int middle = failing < 0 ? 0 : (failing + passing) / 2;
        if (passes(shares.get(middle))) {
          passing = middle;
        } else {
          failing = middle;
        }
      }
      return shares.get(passing);
    }

    private boolean passes(double share) {
      // A tiny pivot makes huge entries, whose rounding would hide a sum that is not positive.
      double shortfall = products.shortfallWithin(share);
      // So a larger share buys no more of it than the model's own numbers have.
      double most = Math.max(ALLOWANCE * Math.min(share, ROUNDING), MOST_ROUNDING);
      boolean passes = shortfall <= most * terms;
      rounding = passes ? shortfall : rounding;
      return passes;
    }

    /** Returns what a share of 1 is worth at the point. */
    double worth() {
      double worth = 0;
      for (ExactExpr.Product term : sum.products) {
        double left = length(term.left());
        double right = length(term.right());
        if (left > 0 && right > 0) {
          double squares =
              Math.pow(values.of(term.left()).length / left, 2)
                  + Math.pow(values.of(term.right()).length / right, 2);
          worth += Math.abs(term.weight().rounded()) * left * right * squares / 2;
        }
      }
      return worth;
    }

    /** Returns what the scalars that do not cancel are worth at the point. */
    double worthOfScalars() {
      return lowering().stream()
          .mapToDouble(j -> sum.scalars.get(j).times(values.point.scalar(j)).abs().rounded())
          .sum();
    }
  }
}
