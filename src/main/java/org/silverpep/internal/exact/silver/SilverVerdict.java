package org.silverpep.internal.exact.silver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.Surd;

/**
 * What checking the certificate found.
 *
 * @param k the level
 * @param n the number of steps, 2^k − 1
 * @param checks that the certificate is about the silver steps, and the theorem's three claims
 * @param bound the bound on the rate that follows, or null if a claim failed
 */
public record SilverVerdict(int k, int n, List<Check> checks, @Nullable Bound bound) {
  /** The largest level. Each level takes about four times the memory of the one before. */
  public static final int MAX_K = 9;

  private static final String STEPS = "the steps are the silver steps";

  /** A bound, as an exact expression and as a double that is not below it. */
  public record Bound(String exact, double upper) {}

  /** Builds the certificate for 2^k − 1 steps and checks it. */
  public static SilverVerdict verify(int k) {
    if (k < 1 || k > MAX_K) {
      throw new IllegalArgumentException(
          "k must be from 1 to " + MAX_K + " (for 2^k - 1 steps), not " + k);
    }
    return of(k, Gluing.certificate(k));
  }

  static SilverVerdict of(int k, SilverCertificate certificate) {
    Optional<String> misfit = certificate.shapeFault(k);
    if (misfit.isPresent()) {
      return new SilverVerdict(
          k, certificate.n(), List.of(new Check("steps", STEPS, misfit)), null);
    }
    List<Check> checks =
        List.of(
            new Check("steps", STEPS, misfit),
            new Check(
                "multipliers",
                "the multipliers are non-negative",
                Signs.multiplierFault(certificate)),
            new Check("slack", "S is positive semidefinite", Signs.slackFault(certificate.slack())),
            new Check(
                "identity",
                "the descent identity holds",
                new DescentIdentity(certificate).fault()));
    boolean holds = checks.stream().allMatch(check -> check.fault().isEmpty());
    Surd rate = SilverCertificate.DISTANCE_WEIGHT.over(certificate.gapWeight());
    Bound bound = holds ? new Bound(rate.toString(), rate.roundedUp()) : null;
    return new SilverVerdict(k, certificate.n(), checks, bound);
  }

  /** Returns whether every check holds. */
  public boolean verified() {
    return bound != null;
  }
}
