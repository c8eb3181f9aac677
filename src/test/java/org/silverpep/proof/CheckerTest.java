package org.silverpep.proof;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.run.Deadline;

class CheckerTest {
  private static final String[] CHECKER = {
    "org.silverpep.proof",
    "org.silverpep.internal.exact.form",
    "org.silverpep.internal.exact.schedule",
    "org.silverpep.internal.form.file"
  };

  @Test
  void sharesNoCodeWithTheSolver() {
    classes()
        .that()
        .resideInAnyPackage(CHECKER)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "org.silverpep.proof",
                    "org.silverpep.internal.exact..",
                    "org.silverpep.schedule",
                    "org.silverpep.internal.method",
                    "org.silverpep.internal.form.file",
                    "org.silverpep.internal.form",
                    "org.apache.commons.numbers.core",
                    "org.silverpep.internal.io",
                    "java..",
                    "org.silverpep.internal.json",
                    "org.jspecify..")
                .or(belongToAnyOf(Deadline.class)))
        .check(
            new ClassFileImporter()
                .withImportOption(file -> !file.contains("Test"))
                .importPackages(CHECKER));
  }

  @Test
  void usesNoToleranceOfTheSolver() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Tolerances")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.silverpep.internal.exact", "org.silverpep.proof"));
  }

  @Test
  void dyadicArithmeticIsExact() {
    Random random = new Random(1);
    for (int k = 0; k < 200; k++) {
      double a = k == 0 ? Double.MIN_VALUE : Math.scalb(random.nextGaussian(), 5 * k - 500);
      double b = random.nextGaussian();
      Rational result = Rational.of(a).times(Rational.of(b)).minus(Rational.of(b));
      BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b)).subtract(new BigDecimal(b));
      assertEquals(
          exact.multiply(BigDecimal.valueOf(2).pow(1200)).toBigIntegerExact(), result.floor(1200));
    }
  }

  @Test
  void tellsDefiniteFromIndefiniteBelowTheRoundingOfADouble() {
    Random random = new Random(2);
    for (int k = 0; k < 50; k++) {
      // A matrix of rank one over 60 orders of magnitude, with its diagonal moved by 1e-20.
      double[] v = random.doubles(6, -30, 30).map(power -> Math.pow(10, power)).toArray();
      for (double shift : new double[] {1e-20, -1e-20}) {
        Definite.Entries z =
            (a, b) ->
                Rational.of(v[a])
                    .times(Rational.of(v[b]))
                    .times(Rational.ONE.plus(Rational.of(a == b ? shift : 0)));
        assertEquals(shift > 0, Definite.proves(v.length, z));
      }
    }
  }

  @Test
  void aZeroOnTheDiagonalNeedsAZeroRow() {
    assertTrue(Definite.proves(2, (a, b) -> Rational.of(a * b)));
    assertFalse(Definite.proves(2, (a, b) -> Rational.of(a * b + (a == b ? 0 : 1e-200))));
  }

  private static Claim claim(double smoothness, double mu, List<Double> steps) {
    return new Claim(
        Claim.Method.PROXIMAL,
        Claim.Metric.GAP,
        Claim.Initial.DISTANCE,
        smoothness,
        mu,
        1,
        1,
        steps,
        0,
        0);
  }

  @Test
  void theRatioOfCurvaturesIsRoundedDown() {
    assertEquals(Math.nextDown(0.1), claim(10, 1, List.of(1.0)).relativeMu());
    assertEquals(0.25, claim(4, 1, List.of(1.0)).relativeMu());
  }

  @Test
  void aRateOfZeroNeedsMuEqualToLAndAStepOfOne() {
    assertEquals(0, new Certificate(claim(3, 3, List.of(2.0, 1.0)), List.of()).verify());
    for (Claim wrong :
        List.of(
            claim(3, Math.nextDown(3.0), List.of(1.0)), claim(3, 3, List.of(Math.nextUp(1.0))))) {
      assertThrows(ProofException.class, new Certificate(wrong, List.of())::verify);
    }
  }

  @Test
  void refusesACheckThatWouldNeedHugeNumbers() {
    List<Double> steps = new ArrayList<>(Collections.nCopies(1000, 1e-290));
    steps.add(0.0); // This rules out the sparse basis, in which the numbers stay short.
    Claim huge = claim(1, 1e-290, steps);
    assertThrows(IllegalArgumentException.class, () -> new Certificate(huge, List.of()));
  }
}
