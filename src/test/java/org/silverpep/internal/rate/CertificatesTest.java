package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.ReferenceRates;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.certify.Weighting;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedules;

class CertificatesTest {
  static List<ReferenceRates.Row> rows() {
    return ReferenceRates.of(ProblemClass.SMOOTH);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void provesEveryReferenceRate(ReferenceRates.Row row) {
    assertEquals(row.rate(), row.analysis().solve().certificate().verify(), 1e-6 * row.rate());
  }

  @Test
  void provesEverySettingAndNothingBelowARealInstance() {
    Random random = new Random(4);
    for (Method method : Method.values()) {
      for (Metric metric : Metric.values()) {
        for (Initial initial : Initial.values()) {
          for (double mu : new double[] {0, 0.3, 1, 3}) {
            Setting setting =
                new Setting(method, ProblemClass.SMOOTH, metric, initial, 3, mu, 7, 5);
            double[] steps = random.doubles(1 + random.nextInt(4), 0.2, 3).toArray();
            WorstCase worst = Analysis.of(Schedules.of(steps)).setting(setting).solve();
            if (worst.status() == Status.UNBOUNDED) {
              assertThrows(IllegalArgumentException.class, worst::certificate);
              continue;
            }
            assertEquals(worst.rate(), worst.sparseCertificate().verify(), 1e-6 * worst.rate());
            double tooLow = worst.lower() * (1 - 1e-9);
            assertTrue(refuses(worst, tooLow), setting.toString());
          }
        }
      }
    }
  }

  @Test
  void provesARateOfZeroAndOneOfThreeToTheMinusSixty() {
    assertEquals(0, Analysis.of(Schedules.of(1.5, 1, 2)).mu(1).solve().certificate().verify());
    double[] steps = new double[30];
    Arrays.fill(steps, 4.0 / 3);
    WorstCase tiny = Analysis.of(Schedules.of(steps)).mu(0.5).metric(Metric.DISTANCE).solve();
    assertEquals(1, tiny.certificate().verify() * Math.pow(3, 60), 1e-6);
  }

  private static boolean refuses(WorstCase worst, double bound) {
    SolvedRate answer =
        RateSolver.solve(new Question(worst.schedule(), worst.setting()), SolveOptions.defaults());
    return new Certificates(answer).verified(new Weighting(answer.multipliers(), bound)).isEmpty();
  }

  @Test
  void repairStaysCloseToTheRate() {
    SolvedRate worst =
        RateSolver.solve(
            new Question(Schedules.silver(7), Setting.DEFAULT),
            SolveOptions.defaults().withTolerance(1e-12));
    Certificates maker = new Certificates(worst);
    Weighting first = new Weighting(worst.multipliers(), worst.upper());
    Optional<Certificate> mixed =
        first.blended(maker::verified, maker::loose, Weighting.MOST_LOSS * worst.upper());
    assertEquals(1, mixed.orElseThrow().verify() / worst.upper(), 1e-6);
  }

  @Test
  void aLongProofIsCheckedAsAChainInEverySetting() {
    for (Method method : List.of(Method.PROXIMAL, Method.GD)) {
      for (Setting setting :
          List.of(
              Setting.DEFAULT,
              Setting.DEFAULT.withInitial(Initial.GAP).withMetric(Metric.GRADIENT),
              Setting.DEFAULT.withStrongConvexity(0.01).withMetric(Metric.DISTANCE))) {
        Certificate proof =
            Analysis.of(Schedules.constant(64, 0.9))
                .setting(setting.withMethod(method))
                .tolerance(1e-4)
                .solve()
                .certificate();
        Claim claim = proof.claim();
        Claim lower =
            new Claim(
                claim.method(),
                claim.metric(),
                claim.initial(),
                1,
                claim.strongConvexity(),
                1,
                1,
                claim.steps(),
                claim.upper() * (1 - 2e-4),
                claim.bound());
        assertThrows(ProofException.class, new Certificate(lower, proof.multipliers())::verify);
      }
    }
  }

  @Test
  void aSparseProofLeavesOutTheSlackInequalities() {
    WorstCase worst = Analysis.of(Schedules.silver(5)).solve();
    Certificate sparse = worst.sparseCertificate();
    assertTrue(sparse.multipliers().size() < worst.certificate().multipliers().size());
    assertEquals(1, sparse.verify() / worst.rate(), 1e-6);
  }
}
