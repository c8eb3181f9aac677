package org.silverpep.internal.engine;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.engine.lift.LineFunction;
import org.silverpep.internal.engine.lift.RunOnALine;
import org.silverpep.internal.exact.audit.Auditor;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.Estimator;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.exact.audit.Multipliers;
import org.silverpep.internal.exact.audit.StatedModel;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Postsolve;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Rescaling;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Unshift;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.repair.Repair;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;

/**
 * Carries what the solvers find back to the model as it was stated, has the auditor judge it, and
 * gives the findings whatever end that makes. It is the only way from a solver to an end.
 */
final class Proposals implements Lift.Sink {
  /** The worths that are tried for equations between vectors, beside those of the other rows. */
  private static final List<Double> STIFFNESSES = List.of(1.0, 1e3, 1e6, 1e9, 1e12, 1e14);

  /** A bound that needs more than this is only a limit of proofs. */
  private static final double FINITE_STIFFNESS = 1e12;

  /** Multipliers below one of these shares of the largest may be on their way to zero. */
  static final List<Double> NEGLIGIBLE = List.of(0.0, 1e-22, 1e-19, 1e-16, 1e-13, 1e-10, 1e-7);

  /** Up to this order an exact repair of multipliers takes less than a solve in double-double. */
  private static final int MOST_REPAIRED_ORDER = 130;

  /** A model whose multipliers have failed this many repairs is unlikely to pass another. */
  private static final int MOST_REPAIRS = 6;

  /** Up to this order a repair costs too little to count. */
  private static final int TINY_ORDER = 8;

  private final Shifted problem;
  private final Findings findings;
  private final SolveContext context;
  private final Postsolve postsolve;
  private final StatedModel model;
  private final Auditor auditor;
  private final Estimates estimates;

  private @Nullable Reduced first;
  private @Nullable Boolean even;
  private @Nullable ExactPoint feasible;
  private int repairs;
  private boolean refusesRays;
  private boolean rounded;
  private double farthest = Double.POSITIVE_INFINITY;
  private @Nullable DoubleDoublePoint units;

  Proposals(Shifted problem, Findings findings, SolveContext context) {
    this.problem = problem;
    this.findings = findings;
    this.context = context;
    postsolve = new Postsolve(problem, context.overtime());
    model = postsolve.unshift().model();
    auditor = new Auditor(model);
    estimates = new Estimates(this, problem, postsolve, findings, context);
  }

  /** Returns the way for what has failed the check. */
  Estimates estimates() {
    return estimates;
  }

  /** A number that is not finite, or is too long for exact arithmetic, makes no end. */
  static boolean attempt(BooleanSupplier audit) {
    try {
      return audit.getAsBoolean();
    } catch (IllegalArgumentException | CancellationException e) {
      return false;
    }
  }

  /** Has later multipliers judged without the directions that no row uses, and returns those. */
  BitSet addUnusedDirections(Rescaling program, DoubleDoublePoint typical) {
    return postsolve.addUnusedDirections(program, typical);
  }

  DoubleDoublePoint widened(Valuation point) {
    return postsolve.widened(point);
  }

  private Deadline stop() {
    return new Deadline(context::stop);
  }

  @Override
  public double best() {
    return findings.firmLower();
  }

  @Override
  public boolean offer(Valuation point) {
    return offer(point, point);
  }

  /** Takes a point, and one that differs from it by about rounding and is to be shown for it. */
  boolean offer(Valuation point, Valuation shown) {
    return attempt(
        () -> {
          ExactPoint exact = postsolve.point(point);
          return !mayBeRounding(exact) && offer(exact, shown);
        });
  }

  @Override
  public boolean offer(List<LineFunction> functions, Valuation start, Valuation scaled) {
    return attempt(
        () -> {
          Unshift.Source source = postsolve.source(postsolve.widened(start));
          ExactPoint run = RunOnALine.of(postsolve.unshift(), functions, source);
          return offer(run, scaled);
        });
  }

  /**
   * Where the model's numbers show rounding, a point that gains nothing but that is of no use. It
   * may be feasible as the model is stated, but its user meant another.
   */
  boolean mayBeRounding(ExactPoint point) {
    return showsRounding() && Estimator.gainsOnlyRounding(model, point);
  }

  /** Returns whether some sum in the model cancels only to within the rounding of its numbers. */
  boolean showsRounding() {
    return rounded || problem.zeroRule().changedModel();
  }

  /** Takes the sign that the model is bounded once its rounding is removed. */
  void refuseRays() {
    refusesRays = true;
  }

  /**
   * Takes the size of the worst case once the model's rounding is removed. A point that beats it by
   * all the digits of a double lives on that rounding.
   */
  void expect(double size) {
    farthest = size / Math.ulp(1.0);
  }

  /** Returns whether the model has no small number. */
  boolean isEven() {
    if (even == null && first != null) {
      even = first.isEven();
    }
    return Boolean.TRUE.equals(even);
  }

  /**
   * Returns whether a residual could hide a part of a value that small numbers have made tiny. The
   * units lie midway between the small sizes and the large, so the ratio to them counts twice.
   */
  boolean mayHide(double residual, double value) {
    return first != null && residual > Math.pow(value / first.scale(), 2) && !isEven();
  }

  /** Returns whether a reduced problem may have lost the model's constants to rounding. */
  boolean doubtsCone() {
    return problem.form().rows().stream().anyMatch(row -> row.excess().constant() != 0)
        && !isEven();
  }

  boolean refusesRays() {
    return refusesRays;
  }

  private boolean offer(ExactPoint exact, Valuation point) {
    End end = auditor.lower(exact);
    if (end.less(findings.constant()) > farthest) {
      return false;
    }
    if (end.exists() && (feasible == null || end.less(findings.constant()) > best())) {
      feasible = exact;
    }
    return offer(new Lower(end, point));
  }

  /** Returns whether a precise point, or one before it, shows that the rows can be met. */
  boolean showsFeasibility(Valuation point) {
    return feasible != null
        || attempt(() -> Estimator.meetsConstants(model, postsolve.point(point)));
  }

  /** Returns the best point that has passed the audit. */
  @Nullable ExactPoint feasiblePoint() {
    return feasible;
  }

  private boolean offer(Lower lower) {
    findings.offer(lower);
    return lower.end().exists();
  }

  /**
   * Takes multipliers, and checks them.
   *
   * @param sizes a point in general position, about as large as a worst case
   * @param partner the point that the solver held with them
   */
  boolean offer(DualProposal dual, DoubleDoublePoint sizes, @Nullable Valuation partner) {
    return attempt(
        () -> {
          ExactPoint typical = postsolve.point(sizes);
          for (double stiffness : stiffnesses(dual)) {
            Map<Name, DD> weights = dual.weights().of(stiffness, 0);
            Multipliers proof =
                postsolve.balanced(
                    postsolve.withTranslations(postsolve.multipliers(dual, weights, typical)),
                    dual.bounding(),
                    stop());
            End end =
                dual.bounding()
                    ? auditor.upper(proof, typical)
                    : auditor.infeasible(proof, typical);
            if (end.exists()) {
              findings.offer(upper(end, dual, weights, stiffness, partner));
              return true;
            }
          }
          return false;
        });
  }

  private static List<Double> stiffnesses(DualProposal dual) {
    return dual.equations().isEmpty() ? STIFFNESSES.subList(0, 1) : STIFFNESSES;
  }

  /**
   * An estimate forgives rounding in proportion to the stiffness, which could hide a faint term.
   */
  static List<Double> stiffnessesOfEstimate(DualProposal dual) {
    return dual.exact()
        ? stiffnesses(dual)
        : dual.equations().isEmpty() ? List.of(1.0) : List.of(1.0, 10.0);
  }

  static Upper upper(
      End end,
      DualProposal dual,
      Map<Name, DD> weights,
      double stiffness,
      @Nullable Valuation partner) {
    Map<Name, Double> rounded = new LinkedHashMap<>();
    weights.forEach((name, weight) -> rounded.put(name, weight.hi()));
    if (stiffness > FINITE_STIFFNESS) {
      dual.equations().forEach(name -> rounded.put(name, Double.POSITIVE_INFINITY));
    }
    return new Upper(end, dual.bounding() ? rounded : Map.of(), partner);
  }

  /**
   * Takes the sign that the worst case is 0, beside a scale. A small positive worst case looks the
   * same to a solver. So this needs a model with no small number to make one of, or a metric whose
   * terms cancel at the point, or a proof.
   */
  void vanishes(double scale, Valuation point, DualProposal dual) {
    attempt(
        () -> {
          double cancelled = isEven() ? scale : Estimator.cancelled(model, postsolve.point(point));
          boolean proved = cancelled == 0 && repair(dual, point) && findings.isAtMostZero();
          findings.vanishes(proved ? scale : Math.min(scale, cancelled));
          return true;
        });
  }

  /** Takes the problem as it was first reduced, whose units are the model's own. */
  void measureBy(Reduced first) {
    rounded = !first.isExact();
    this.first = first;
    units = first.typical();
    findings.limitScale(Math.max(first.scale(), Math.abs(findings.constant())));
  }

  /** Returns whether a result has an estimate that may owe something to such a sum. */
  boolean restsOnRounding(Result result) {
    return showsRounding()
        && (result.lower().evidence() == EvidenceKind.ESTIMATED
            || result.upper().evidence() == EvidenceKind.ESTIMATED);
  }

  /** Moves multipliers until the exact checker passes them, if the model is small. */
  boolean repair(DualProposal dual, @Nullable Valuation partner) {
    if (model.order() > MOST_REPAIRED_ORDER
        || (model.order() > TINY_ORDER && repairs++ >= MOST_REPAIRS)) {
      return false;
    }
    Form form = dual.bounding() ? problem.form() : problem.form().maximising(List.of(Expr.ZERO));
    Set<Integer> tried = new HashSet<>();
    for (double negligible : List.of(1e-10, 0.0)) {
      Map<Name, DD> weights = dual.weights().of(1, negligible);
      Map<Name, Double> all = new LinkedHashMap<>();
      weights.forEach((name, weight) -> all.put(name, weight.hi()));
      problem
          .signMultipliers(all, dual.bounding())
          .forEach((row, w) -> all.merge(row, w, Double::sum));
      dual.equations().forEach(name -> all.put(name, Double.POSITIVE_INFINITY));
      if (tried.add(weights.size())
          && attempt(
              () -> {
                FormProof proof = new Repair(form, Map.of(), all, stop()).run(false).orElse(null);
                End end =
                    proof == null
                        ? End.NO_UPPER
                        : dual.bounding()
                            ? auditor.upper(proof, stop())
                            : auditor.infeasible(proof, stop());
                findings.offer(upper(end, dual, weights, Double.POSITIVE_INFINITY, partner));
                return end.exists();
              })) {
        return true;
      }
    }
    return false;
  }

  /** Takes multipliers that are meant to add the rows up to a false statement. */
  boolean refute(DualProposal dual, DoubleDoublePoint sizes) {
    return offer(dual, sizes, null)
        || repair(dual, null)
        || attempt(
            () -> {
              ExactPoint typical = postsolve.point(sizes);
              Estimator estimator = new Estimator(model, typical);
              for (double negligible : NEGLIGIBLE) {
                for (double stiffness : stiffnessesOfEstimate(dual)) {
                  End end =
                      estimator.infeasible(
                          postsolve.multipliers(
                              dual, dual.weights().of(stiffness, negligible), typical));
                  if (end.exists()) {
                    findings.offer(new Upper(end, Map.of(), null));
                    return true;
                  }
                }
              }
              return false;
            });
  }

  /** Takes a ray from the best point. */
  boolean offerRay(DoubleDoublePoint ray) {
    return attempt(() -> offerRay(postsolve.point(ray)));
  }

  /** The same for one in the model's own unknowns. */
  boolean offerRay(ExactPoint ray) {
    return attempt(
        () ->
            feasible != null
                && !mayBeRounding(ray)
                && offer(new Lower(auditor.unbounded(feasible, ray), null)));
  }

  /** Takes a feasible point, and one that is far out along a ray from it. */
  boolean offerRay(DoubleDoublePoint start, DoubleDoublePoint far, DoubleDoublePoint sizes) {
    return attempt(
        () -> {
          ExactPoint near = postsolve.point(start);
          ExactPoint out = postsolve.point(far);
          if (refusesRays || mayBeRounding(out)) {
            return false;
          }
          End end = auditor.unbounded(near, out);
          if (!end.exists()) {
            end = auditor.unbounded(near, postsolve.point(far.leadingPart(sizes)));
          }
          if (!end.exists()) {
            end =
                new Estimator(model, postsolve.point(units == null ? sizes : units))
                    .unbounded(near, out, isEven());
          }
          return offer(new Lower(end, null));
        });
  }
}
