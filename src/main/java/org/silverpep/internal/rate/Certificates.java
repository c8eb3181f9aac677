package org.silverpep.internal.rate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.Controls;
import org.silverpep.internal.form.Name;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.Multiplier;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Iterate;

/** Turns the solver's multipliers into a certificate. Every one it returns has been verified. */
public final class Certificates {
  /** The most by which a proved bound exceeds the solver's, relatively. */
  static final double MOST_LOSS = 5e-7;

  private Certificates() {}

  /**
   * Refuses a setting that has no certificate, whatever the steps.
   *
   * @throws IllegalArgumentException if the class is not the smooth one, or the rate is unbounded
   */
  public static void requireAvailable(Setting setting) {
    if (setting.problemClass() != ProblemClass.SMOOTH) {
      throw new IllegalArgumentException(
          "there is no certificate for the quadratic class; one for the smooth class also bounds"
              + " quadratics");
    }
    if (Formulation.isUnbounded(setting)) {
      throw new IllegalArgumentException(
          "there is no certificate, as the distance from a gap is unbounded at mu = 0; give a"
              + " positive mu or another metric");
    }
  }

  /** Refuses a question that a certificate cannot state. */
  public static void requireAvailable(Question question) {
    question.requireSchedule("a certificate");
    if (question.iterate() != Iterate.LAST || question.moves().length < question.schedule().n()) {
      throw new IllegalArgumentException(
          "a certificate is available for the last iterate, and for steps that are not zero");
    }
    requireAvailable(question.setting());
  }

  /** Returns a certificate without the inequalities of negligible weight, if there is one. */
  public static Certificate sparse(Answer worst) {
    Certificate whole = of(worst);
    return Pruning.of(worst, whole).orElse(whole);
  }

  /** Returns a proof of the upper end. */
  public static Certificate of(Answer worst) {
    requireAvailable(worst.question());
    if (!Double.isFinite(worst.upper())) {
      throw new ProofException("there is no certificate, as the solve found no upper bound");
    }
    return verified(worst, worst.multipliers(), worst.upper())
        .or(() -> repaired(worst))
        .orElseThrow(
            () ->
                new ProofException(
                    "there is no certificate, as the solver's multipliers fail the exact check; a"
                        + " looser tolerance leaves them more margin"));
  }

  /** A loose solve ends deep inside the feasible set, so a little of it restores the margin. */
  static Optional<Certificate> repaired(Answer worst) {
    for (double tolerance : new double[] {1e-2, 1e-4, MOST_LOSS}) {
      Answer loose =
          RateSolver.solve(
              worst.question(),
              Controls.defaults().withTolerance(tolerance).withTimeLimit(patience(worst)));
      if (Double.isFinite(loose.upper())) {
        double excess = loose.upper() / worst.upper() - 1;
        double share = excess <= MOST_LOSS ? 1 : MOST_LOSS / excess;
        Map<Name, Double> mixed = new HashMap<>();
        worst.multipliers().forEach((row, w) -> mixed.put(row, (1 - share) * w));
        loose.multipliers().forEach((row, w) -> mixed.merge(row, share * w, Double::sum));
        Optional<Certificate> found =
            verified(worst, mixed, (1 - share) * worst.upper() + share * loose.upper());
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns how long a further solve may take. */
  static Duration patience(Answer worst) {
    return Duration.ofSeconds(5 + (long) (2 * worst.effort().seconds()));
  }

  /** Returns the certificate with these weights and this bound, if it passes the exact check. */
  static Optional<Certificate> verified(Answer worst, Map<Name, Double> weights, double upper) {
    List<Multiplier> multipliers = new ArrayList<>();
    weights.forEach(
        (row, weight) -> {
          if (isInterpolation(row) && weight != 0) {
            multipliers.add(new Multiplier(row.family().charAt(0), row.i(), row.j(), weight));
          }
        });
    multipliers.sort(
        Comparator.comparing(Multiplier::function)
            .thenComparingInt(Multiplier::i)
            .thenComparingInt(Multiplier::j));
    Certificate certificate = new Certificate(claim(worst, upper), multipliers);
    try {
      certificate.verify();
      return Optional.of(certificate);
    } catch (ProofException e) {
      return Optional.empty();
    }
  }

  static boolean isInterpolation(Name row) {
    return row.family().equals(Formulation.SMOOTH) || row.family().equals(Formulation.PROXIMABLE);
  }

  private static Claim claim(Answer worst, double upper) {
    Setting setting = worst.setting();
    // The unit and the product hold five roundings at most, which this factor outweighs.
    double bound = setting.unit() * upper * (1 + 1e-15);
    return new Claim(
        Claim.Method.valueOf(setting.method().name()),
        Claim.Metric.valueOf(setting.metric().name()),
        Claim.Initial.valueOf(setting.initial().name()),
        setting.smoothness(),
        setting.strongConvexity(),
        setting.radius(),
        setting.delta(),
        Arrays.stream(worst.schedule().steps()).boxed().toList(),
        upper,
        bound);
  }
}
