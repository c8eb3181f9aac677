package org.silverpep.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineFile;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.tight.ExactSteps;
import org.silverpep.internal.tight.TightSearch;
import org.silverpep.proof.ProofException;
import org.silverpep.proof.TightCertificate;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/**
 * An exact proof that a schedule's worst case, for the gap from a distance at mu = 0, is that of an
 * instance on a line: 1 / (4 sum of the steps) for proximal and projected GD, and 1 / (4 sum + 2)
 * for plain GD. Every one has passed the exact check.
 *
 * <pre>{@code
 * String rate = TightRate.silver(5).exact();
 * }</pre>
 */
public final class TightRate {
  /** A worst case that is this much above the line's, relatively, is not worth a search. */
  private static final double CLEARLY_ABOVE = 1e-6;

  private static final Deadline NEVER = Deadline.none();

  private final LineProof proof;

  private final BooleanSupplier stop;

  private TightRate(LineProof proof) {
    this(proof, () -> false);
  }

  private TightRate(LineProof proof, BooleanSupplier stop) {
    this.proof = proof;
    this.stop = stop;
  }

  /**
   * Proves the rate 1 / (4 rho^k - 4) of the 2^k - 1 silver steps, as numbers in Q(sqrt 2).
   *
   * @throws IllegalArgumentException unless k is from 1 to 20
   * @throws ProofException if no proof is found
   */
  public static TightRate silver(int k) {
    return new TightRate(TightSearch.silver(k, NEVER));
  }

  /**
   * Proves the proximal rate of a schedule, each step of which stands for the exact value of its
   * double. That suits {@code composed} at any length, and other schedules of up to 64 steps.
   *
   * @throws IllegalArgumentException if a step is not positive, or the method has momentum
   * @throws ProofException if no proof is found, as when the worst case is larger
   */
  public static TightRate of(Schedule schedule) {
    new Question(schedule, Setting.DEFAULT).requireSchedule("this exact proof");
    return of(true, Arrays.stream(schedule.steps()).mapToObj(Surd::of).toList(), NEVER);
  }

  /**
   * Proves the rate of a schedule in a setting, as {@code pep rate --tight} does. Each step counts
   * as the number that its {@link Schedule#spelling} spells, or else as the decimal of its double.
   *
   * @throws ProofException if no proof is found or the setting has none; the message says why
   */
  public static TightRate of(Schedule schedule, Setting setting) {
    requireCovered(schedule, setting);
    return of(setting.method() != Method.GD, ExactSteps.of(schedule), NEVER);
  }

  /**
   * Proves a computed rate, as {@link #of(Schedule, Setting)} does, but gives up at once if it is
   * above the line's.
   *
   * @throws java.util.concurrent.CancellationException if told to stop
   */
  public static TightRate of(WorstCase worst, BooleanSupplier stop) {
    requireCovered(worst.schedule(), worst.setting());
    if (worst.iterate() != Iterate.LAST) {
      throw new ProofException("the proof covers only the last iterate");
    }
    List<Surd> steps = ExactSteps.of(worst.schedule());
    boolean composite = worst.setting().method() != Method.GD;
    double line = LineClaim.lineRate(composite, Surd.of(worst.schedule().sum())).doubleValue();
    if (worst.lower() > line * (1 + CLEARLY_ABOVE)) {
      throw new ProofException("the worst case is above a line's, " + formula(composite));
    }
    return new TightRate(of(composite, steps, new Deadline(stop)).proof, stop);
  }

  private static TightRate of(boolean composite, List<Surd> steps, Deadline stop) {
    String none = "found no proof that the rate is exactly " + formula(composite);
    return new TightRate(
        TightSearch.prove(composite, steps, stop)
            .orElseThrow(() -> new ProofException(none + "; it may be larger")));
  }

  private static void requireCovered(Schedule schedule, Setting setting) {
    if (schedule.memory().isPresent()) {
      throw new ProofException("the proof covers no method with momentum");
    }
    if (setting.strongConvexity() != 0
        || setting.problemClass() != ProblemClass.SMOOTH
        || setting.metric() != Metric.GAP
        || setting.initial() != Initial.DISTANCE) {
      throw new ProofException(
          "the proof covers only the gap from a distance, in the smooth class at mu = 0");
    }
  }

  private static String formula(boolean composite) {
    return composite ? "1/(4 sum)" : "1/(4 sum + 2)";
  }

  /** Returns the least double that is not below the rate. */
  public double rate() {
    return proof.claim().rate().roundedUp();
  }

  /** Returns the rate as text, such as {@code (2 + 3*sqrt(2))/56}. */
  public String exact() {
    return proof.claim().rate().toString();
  }

  /**
   * Returns the exact weight of each inequality, by the names in docs/internals/exact-proofs.md.
   */
  public Map<String, String> multipliers() {
    Map<String, String> texts = new LinkedHashMap<>();
    proof.multipliers().forEach((name, weight) -> texts.put(name, weight.toString()));
    return Collections.unmodifiableMap(texts);
  }

  /** Returns the proof and its instance as a certificate, which can be saved. */
  public TightCertificate certificate() {
    TightCertificate certificate = TightCertificate.parse(LineFile.text(proof));
    certificate.verify();
    return certificate;
  }

  /**
   * Returns a proof with as few inequalities as a greedy search leaves. That takes up to some
   * hundred solves. If what could stop the first search stops this one, it returns this proof.
   */
  public TightRate sparse() {
    try {
      return new TightRate(TightSearch.thin(proof, new Deadline(stop)), stop);
    } catch (Deadline.Passed e) {
      return this;
    }
  }

  @Override
  public String toString() {
    return exact() + ", from " + proof.multipliers().size() + " inequalities";
  }
}
