package org.silverpep.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedules;

/** Whatever a checker accepts must hold on real runs, which use none of its algebra. */
class RealRunsTest {
  private static final double[] STEPS = {-1, -0.5, 0, 0, 0.5, 1, 1, 1.5, 2, 3};
  private static final double[] MUS = {0, 0, 0.25, 1};

  private final Random random = new Random(18);

  /**
   * On the line, f has the curvature {@code left} below 0 and {@code right} above, and the slope
   * {@code tilt} at 0. h is the indicator of [low, high] plus {@code kink} |x|. Their sum is least
   * at 0.
   */
  private record Line(
      double left, double right, double tilt, double low, double high, double kink) {
    double slope(double x) {
      return tilt + (x < 0 ? left : right) * x;
    }

    double gap(double x) {
      return x < low || x > high
          ? Double.POSITIVE_INFINITY
          : (tilt + slope(x)) * x / 2 + kink * Math.abs(x);
    }

    double metric(Claim claim, double start) {
      double x = start;
      double subgradient = claim.method() == Claim.Method.GD ? 0 : Double.POSITIVE_INFINITY;
      for (double step : claim.steps()) {
        if (step != 0) {
          double moved = x - step * slope(x);
          double shrunk = Math.copySign(Math.max(0, Math.abs(moved) - step * kink), moved);
          x = Math.max(low, Math.min(high, shrunk));
          subgradient = (moved - x) / Math.abs(step);
        }
      }
      return switch (claim.metric()) {
        case GAP -> gap(x);
        case DISTANCE -> x * x;
        case GRADIENT -> Math.pow(slope(x) + subgradient, 2);
      };
    }
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Line line(Claim claim, boolean quadratic) {
    double mu = claim.relativeMu();
    double left = pick(mu, 1, mu + (1 - mu) * random.nextDouble());
    double right = quadratic ? left : pick(mu, 1, mu + (1 - mu) * random.nextDouble());
    double far = Double.POSITIVE_INFINITY;
    if (claim.method() == Claim.Method.GD) {
      return new Line(left, right, 0, -far, far, 0);
    }
    double kink = claim.method() == Claim.Method.PROXIMAL ? pick(0, 0.2, 5) : 0;
    double low = pick(0, 0, -0.5, -far);
    double tilt = low == 0 ? pick(0, 0.1, 1, 100) : kink * pick(-1, 0, 1);
    return new Line(left, right, tilt, low, pick(0.5, far, far), kink);
  }

  /** Returns whether the proof is accepted, and if so tries to break its claim. */
  private boolean holdsIfAccepted(Claim claim, Proof proof) {
    try {
      proof.verify();
    } catch (ProofException e) {
      return false;
    }
    for (int run = 0; run < 200; run++) {
      Line line = line(claim, proof instanceof QuadraticCertificate);
      double start = pick(1, -1, random.nextGaussian());
      double initial = claim.initial() == Claim.Initial.GAP ? line.gap(start) : start * start;
      if (Double.isFinite(initial)) {
        assertTrue(
            line.metric(claim, start) <= claim.upper() * initial * (1 + 1e-9) + 1e-11,
            () -> claim + " fails on " + line + " from " + start);
      }
    }
    return true;
  }

  private Claim claim(double upper) {
    return new Claim(
        List.of(Claim.Method.values()).get(random.nextInt(3)),
        List.of(Claim.Metric.values()).get(random.nextInt(3)),
        List.of(Claim.Initial.values()).get(random.nextInt(2)),
        1,
        pick(MUS),
        1,
        1,
        random.ints(1 + random.nextInt(2)).mapToObj(unused -> pick(STEPS)).toList(),
        upper,
        upper);
  }

  @Test
  void guessedProofsThatAreAcceptedHold() {
    int accepted = 0;
    int polynomials = 0;
    for (int k = 0; k < 20_000; k++) {
      Claim claim = claim(pick(0, 0.3, 0.9, 1.1, 3, 30));
      int n = claim.steps().size();
      List<Multiplier> weights = new ArrayList<>();
      for (int t = 0; t <= n; t++) {
        for (char function : new char[] {'f', 'h'}) {
          if (random.nextInt(3) > 0
              && (function == 'f' || (t > 0 && claim.method() != Claim.Method.GD))) {
            int from = random.nextBoolean() ? Multiplier.MINIMISER : t - 1;
            weights.add(new Multiplier(function, from, t, pick(0.5, 1, 2, 3)));
          }
        }
      }
      accepted += holdsIfAccepted(claim, new Certificate(claim, weights)) ? 1 : 0;
      if (claim.method() == Claim.Method.GD && k < 1_000) {
        polynomials += holdsIfAccepted(claim, new QuadraticCertificate(claim)) ? 1 : 0;
      }
    }
    assertTrue(accepted > 1_000 && polynomials > 50, accepted + " and " + polynomials);
  }

  @Test
  void solvedProofsHoldUnderEveryMethodThatTheyAreAcceptedFor() {
    int accepted = 0;
    for (int k = 0; k < 120; k++) {
      Claim asked = claim(0);
      double[] steps = asked.steps().stream().mapToDouble(a -> a == 0 ? 0.25 : a).toArray();
      Setting setting =
          Setting.DEFAULT
              .withMethod(Arrays.stream(steps).allMatch(a -> a > 0) ? Method.PROXIMAL : Method.GD)
              .withMetric(Metric.valueOf(asked.metric().name()))
              .withInitial(Initial.valueOf(asked.initial().name()))
              .withStrongConvexity(asked.strongConvexity());
      WorstCase worst =
          Analysis.of(Schedules.ofAnySign(steps)).setting(setting).tolerance(1e-4).solve();
      if (worst.status() != Status.UNBOUNDED) {
        Certificate proof = worst.certificate();
        Claim own = proof.claim();
        for (Claim.Method method : Claim.Method.values()) {
          Claim other =
              new Claim(
                  method,
                  own.metric(),
                  own.initial(),
                  1,
                  own.strongConvexity(),
                  1,
                  1,
                  own.steps(),
                  own.upper(),
                  own.bound());
          accepted += holdsIfAccepted(other, new Certificate(other, proof.multipliers())) ? 1 : 0;
        }
      }
    }
    assertTrue(accepted > 150, "accepted " + accepted);
  }

  @Test
  void aNegativeProjectedStepIsNotCovered() {
    Proof stored = Proof.read(Path.of("src/test/resources/certificates/false-projected.json"));
    assertTrue(
        assertThrows(ProofException.class, stored::verify).getMessage().contains("not positive"));
  }

  @Test
  void beforeTheFirstMoveHHasNoSubgradient() {
    Claim claim =
        new Claim(
            Claim.Method.PROXIMAL,
            Claim.Metric.GAP,
            Claim.Initial.GAP,
            1,
            0,
            1,
            1,
            List.of(0.0),
            2,
            2);
    Proof proof = new Certificate(claim, List.of(new Multiplier('h', 0, 1, 1)));
    assertEquals(
        "this setting has no inequality h(0,1)",
        assertThrows(ProofException.class, proof::verify).getMessage());
  }
}
