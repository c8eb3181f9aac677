package org.silverpep.internal.rate;

import static org.silverpep.analysis.ClosedForm.Standing.ATTAINED;
import static org.silverpep.analysis.ClosedForm.Standing.ATTAINED_CONJECTURED_EXACT;
import static org.silverpep.analysis.ClosedForm.Standing.PROVED_EXACT;
import static org.silverpep.analysis.ClosedForm.Standing.PROVED_UPPER_BOUND;
import static org.silverpep.schedule.Schedules.RHO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.ClosedForm.Standing;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.method.joins.Composed;
import org.silverpep.internal.method.momentum.Thetas;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * The values that theory gives for a schedule, which is recognised by its steps and not its name.
 *
 * <p>A result for convex smooth f stays an upper bound for strongly convex or quadratic f, but its
 * worst instance may be lost. Projected and proximal GD have the same worst case on smooth f.
 */
final class ClosedForms {
  /** Steps match when they agree to this relative error: rounding, not approximation. */
  private static final double SAME_STEP = 1e-12;

  private final Schedule schedule;
  private final Setting setting;
  private final double[] steps;
  private final int n;
  private final double mu;
  private final boolean plainGd;
  private final List<ClosedForm> forms = new ArrayList<>();

  private ClosedForms(Schedule schedule, Setting setting) {
    this.schedule = schedule;
    this.setting = setting;
    steps = schedule.steps();
    n = schedule.n();
    mu = setting.relativeMu();
    plainGd = setting.method() == Method.GD;
  }

  /** Returns the closed forms that hold for a question; often there is none. */
  static List<ClosedForm> of(Question question) {
    Schedule schedule = question.schedule();
    double[] moves = question.moves();
    if (moves.length == 0 || (question.iterate() == Iterate.AVERAGE && schedule.n() > 1)) {
      return List.of();
    }
    ClosedForms known = new ClosedForms(schedule.withSteps(moves), question.setting());
    List<ClosedForm> forms =
        question.hasMemory()
            ? schedule.momentum().map(known::momentum).orElse(List.of())
            : known.collect();
    return question.iterate() == Iterate.BEST
            && (schedule.n() > 1 || question.setting().countsStart())
        ? forms.stream().flatMap(ClosedForms::forBest).toList()
        : forms;
  }

  /** The best iterate is no worse than the last, but need not be as bad. */
  private static Stream<ClosedForm> forBest(ClosedForm form) {
    return form.standing() == PROVED_EXACT || form.standing() == PROVED_UPPER_BOUND
        ? Stream.of(
            new ClosedForm(
                form.name() + ", last iterate", form.formula(), form.value(), PROVED_UPPER_BOUND))
        : Stream.empty();
  }

  /** Returns the closed forms at the last of some steps with no momentum. */
  static List<ClosedForm> of(Schedule schedule, Setting setting) {
    return new ClosedForms(schedule, setting).collect();
  }

  /** With h = 0, POGM and OptISTA end where OGM does. */
  private List<ClosedForm> momentum(Momentum method) {
    boolean whole = method == Momentum.FISTA || schedule.horizon() == n;
    if (!asks(Metric.GAP, Initial.DISTANCE) || !whole || !same(steps, Schedules.of(method, n))) {
      return List.of();
    }
    double square = Math.pow(new Thetas(n).last(), 2);
    if (method == Momentum.FISTA) {
      // Beck and Teboulle (2009), Theorem 4.4.
      add("fista, Beck and Teboulle", "2/(n + 1)^2", 2 / Math.pow(n + 1.0, 2), PROVED_UPPER_BOUND);
    } else if (plainGd) {
      add("ogm, Kim and Fessler", "1/(2 theta_n^2)", 0.5 / square, exactIfGeneral());
    } else if (method == Momentum.OPTISTA) {
      add(
          "optista, Jang, Das Gupta and Ryu",
          "1/(2 (theta_n^2 - 1))",
          0.5 / (square - 1),
          exactIfGeneral());
    }
    return List.copyOf(forms);
  }

  private List<ClosedForm> collect() {
    if (asks(Metric.GAP, Initial.DISTANCE)) {
      silverGap();
      constantGap();
      obsGap();
      composedGap();
      chebyshevGap();
    } else if (asks(Metric.DISTANCE, Initial.DISTANCE)) {
      constantDistance();
      chebyshevDistance();
      silverScDistance();
      restartedSilverDistance();
    } else if (asks(Metric.GRADIENT, Initial.GAP)) {
      obsGradient();
    }
    return List.copyOf(forms);
  }

  /** Bok and Altschuler for proximal GD; Grimmer, Shu and Wang, and Wang et al., for GD. */
  private void silverGap() {
    if (Integer.bitCount(n + 1) != 1 || !same(steps, Schedules.silver(n))) {
      return;
    }
    double power = silverPower(n);
    if (plainGd) {
      add("silver", "1/(4 rho^k - 2)", 1 / (4 * power - 2), exactIfGeneral());
      return;
    }
    add("silver, sharp bound", "rho/(sqrt(2) (4 rho^k - 2))", silverBound(n), PROVED_UPPER_BOUND);
    double simple = RHO / (4 * Math.sqrt(2) * Math.pow(n, Math.log(RHO) / Math.log(2)));
    add("silver, simple bound", "rho/(4 sqrt(2) n^log2(rho))", simple, PROVED_UPPER_BOUND);
    if (general()) {
      // TightCertificate.silver() is the proof, for the steps in Q(sqrt 2).
      add("silver, half-line", "1/(4 rho^k - 4)", 1 / (4 * power - 4), PROVED_EXACT);
    }
  }

  /** Drori and Teboulle for GD, and Teboulle and Vaisbourd for proximal GD, for steps up to 1. */
  private void constantGap() {
    if (!constant() || steps[0] <= 0 || steps[0] > 1) {
      return;
    }
    String sum = steps[0] == 1 ? "n" : "n a";
    double denominator = 4 * schedule.sum() + (plainGd ? 2 : 0);
    String formula = "1/(4 " + sum + (plainGd ? " + 2)" : ")");
    add("constant step", formula, 1 / denominator, exactIfGeneral());
  }

  private void obsGap() {
    if (plainGd && mayBeObs(steps[n - 1]) && same(steps, Schedules.obsF(n))) {
      add("OBS-F", "eta/2", obsEta() / 2, exactIfGeneral());
    }
  }

  /** The half-line attains 1 / (4 sum) for any steps, and TightRate proves the rest. */
  private void composedGap() {
    if (plainGd || !mayBeComposed() || !same(steps, Schedules.composed(n))) {
      return;
    }
    double rate = 1 / (4 * schedule.sum());
    if (Composed.isVerified(n)) {
      add("composed", "1/(4 sum)", rate, exactIfGeneral());
    } else if (general()) {
      add("composed", "1/(4 sum)", rate, ATTAINED_CONJECTURED_EXACT);
    }
  }

  private boolean mayBeComposed() {
    return n < 4 || (n <= Schedules.MAX_OBS_STEPS && close(steps[0], Composed.RULE.first()));
  }

  private void obsGradient() {
    if (plainGd && mayBeObs(steps[0]) && same(steps, Schedules.obsG(n))) {
      add("OBS-G", "2 eta", 2 * obsEta(), exactIfGeneral());
    }
  }

  /** OBS-F ends in the step 3/2; looking at that first spares most schedules the n^2 search. */
  private boolean mayBeObs(double outerStep) {
    return n <= Schedules.MAX_OBS_STEPS && close(outerStep, 1.5);
  }

  private double obsEta() {
    return 1 / (1 + 2 * schedule.sum());
  }

  /** The polynomial peaks at the eigenvalue 1, so the value is exact for every mu. */
  private void chebyshevGap() {
    if (plainGd && isChebyshev(0)) {
      addQuadratic("1/(2 (2n + 1)^2)", 0.5 / Math.pow(2.0 * n + 1, 2));
    }
  }

  private void chebyshevDistance() {
    if (plainGd && mu > 0 && isChebyshev(mu)) {
      // T_n = (r^n + r^-n) / 2 with r = (1 - sqrt(mu)) / (1 + sqrt(mu)), which is finite at mu = 1.
      double power = Math.pow((1 - mu) / Math.pow(1 + Math.sqrt(mu), 2), n);
      addQuadratic("1/T_n((1 + mu)/(1 - mu))^2", Math.pow(2 * power / (1 + power * power), 2));
    }
  }

  /** Quadratics are smooth, so their worst case is attained in the larger class too. */
  private void addQuadratic(String formula, double value) {
    boolean quadratic = setting.problemClass() == ProblemClass.QUADRATIC;
    add("Chebyshev on quadratics", formula, value, quadratic ? PROVED_EXACT : ATTAINED);
  }

  private boolean isChebyshev(double designMu) {
    double[] sorted = steps.clone();
    Arrays.sort(sorted);
    return same(sorted, Schedules.chebyshev(n, designMu, Schedules.Order.ASCENDING));
  }

  /** A prox never expands distances, and a quadratic with h = 0 attains the factor. */
  private void constantDistance() {
    if (constant()) {
      double factor =
          Math.max(
              Math.abs(Formulation.curvature(setting).least().multiply(-steps[0]).add(1).hi()),
              Math.abs(1 - steps[0]));
      add(
          "constant step",
          "max(|1 - a mu|, |1 - a|)^(2n)",
          Math.pow(factor, 2.0 * n),
          PROVED_EXACT);
    }
  }

  /** Altschuler and Parrilo. The quadratic with curvature mu attains each block's rate. */
  private void silverScDistance() {
    if (!plainGd || mu == 0 || n == 1 || !same(steps, Schedules.silverSc(n, mu))) {
      return;
    }
    double rate = 1;
    double z = mu;
    double rest = 1 - mu; // 1 - z, by a recurrence of its own because z tends to 1
    for (int block = 1; block <= n; block *= 2) {
      rate *= (n & block) == 0 ? 1 : Math.pow(rest / (1 + z), 2);
      double root = Math.hypot(1, rest);
      z *= rest + root;
      rest *= rest * (rest + root) / (1 + root);
    }
    String product = Integer.bitCount(n) == 1 ? "" : "product over blocks of ";
    add("silver-sc", product + "((1 - z)/(1 + z))^2", rate, PROVED_EXACT);
  }

  /** Strong convexity turns a block's gap tau into the squared distance 2 tau / mu. */
  private void restartedSilverDistance() {
    for (int block = 1; mu > 0 && block <= n; block = 2 * block + 1) {
      double factor = 2 * silverBound(block) / mu;
      if (n % block == 0
          && factor < 1
          && same(steps, Schedules.cycle(n, Schedules.silver(block).steps()))) {
        int blocks = n / block;
        add(
            "silver in blocks of " + block,
            "(sqrt(2) rho kappa/(4 rho^k - 2))^" + blocks,
            Math.pow(factor, blocks),
            PROVED_UPPER_BOUND);
      }
    }
  }

  /** Returns rho^k for the length 2^k - 1. */
  private static double silverPower(int length) {
    return Math.pow(RHO, Integer.bitCount(length));
  }

  private static double silverBound(int length) {
    return RHO / (Math.sqrt(2) * (4 * silverPower(length) - 2));
  }

  private boolean asks(Metric metric, Initial initial) {
    return setting.metric() == metric && setting.initial() == initial;
  }

  /** Tells whether f may be any convex smooth function. */
  private boolean general() {
    return mu == 0 && setting.problemClass() == ProblemClass.SMOOTH;
  }

  private Standing exactIfGeneral() {
    return general() ? PROVED_EXACT : PROVED_UPPER_BOUND;
  }

  private boolean constant() {
    return Arrays.stream(steps).allMatch(step -> step == steps[0]);
  }

  private static boolean same(double[] given, Schedule known) {
    for (int t = 0; t < given.length; t++) {
      if (!close(given[t], known.step(t))) {
        return false;
      }
    }
    return true;
  }

  private static boolean close(double given, double known) {
    return Math.abs(given - known) <= SAME_STEP * known;
  }

  private void add(String name, String formula, double value, Standing standing) {
    if (Double.isFinite(value)) {
      forms.add(new ClosedForm(name, formula, value, standing));
    }
  }
}
