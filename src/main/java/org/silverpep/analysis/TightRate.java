package org.silverpep.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.tight.TightSearch;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedule;

/**
 * An exact proof that the worst case of proximal and projected GD, for the gap from a distance at
 * mu = 0, equals 1 / (4 sum of the steps). Every instance has passed the exact check.
 *
 * <pre>{@code
 * String rate = TightRate.silver(5).exact();
 * }</pre>
 */
public final class TightRate {
  private final LineProof proof;

  private TightRate(LineProof proof) {
    this.proof = proof;
  }

  /**
   * Proves the rate 1 / (4 rho^k - 4) of the 2^k - 1 silver steps, as numbers in Q(sqrt 2).
   *
   * @throws IllegalArgumentException unless k is from 1 to 20
   * @throws ProofException if no proof is found
   */
  public static TightRate silver(int k) {
    return of(TightSearch.silver(k));
  }

  /**
   * Proves the rate of a schedule, each step of which stands for the exact value of its double.
   * That suits {@code composed} at any length, and other schedules of up to 64 steps.
   *
   * @throws IllegalArgumentException if a step is not positive, or the method has momentum
   * @throws ProofException if no proof is found, as when the worst case is larger
   */
  public static TightRate of(Schedule schedule) {
    new Question(schedule, Setting.DEFAULT).requireSchedule("this exact proof");
    return of(StepTree.of(schedule.steps()));
  }

  private static TightRate of(StepTree steps) {
    return new TightRate(
        TightSearch.prove(steps)
            .orElseThrow(
                () ->
                    new ProofException(
                        "found no proof that the rate is exactly 1/(4 sum); it may be larger")));
  }

  /** Returns the least double that is not below the rate. */
  public double rate() {
    return proof.rate().roundedUp();
  }

  /** Returns the rate as text, such as {@code (2 + 3*sqrt(2))/56}. */
  public String exact() {
    return proof.rate().toString();
  }

  /** Returns the exact weight of each inequality, by the names in docs/tight-rates.md. */
  public Map<String, String> multipliers() {
    Map<String, String> texts = new LinkedHashMap<>();
    proof.multipliers().forEach((name, weight) -> texts.put(name, weight.toString()));
    return Collections.unmodifiableMap(texts);
  }

  /**
   * Returns a proof with as few inequalities as a greedy search leaves. That takes up to some
   * hundred solves.
   */
  public TightRate sparse() {
    return new TightRate(TightSearch.thin(proof));
  }

  @Override
  public String toString() {
    return exact() + ", from " + proof.multipliers().size() + " inequalities";
  }
}
