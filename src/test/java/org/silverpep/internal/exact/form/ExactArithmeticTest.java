package org.silverpep.internal.exact.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.run.Deadline;

class ExactArithmeticTest {
  private static final Deadline NEVER = Deadline.none();

  @Test
  void rationalsAgreeWithPlainFractions() {
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      double[] x =
          random.doubles(4, -40, 40).map(e -> random.nextGaussian() * Math.exp(e)).toArray();
      Rational ours =
          Rational.of(x[0])
              .over(Rational.of(x[1]))
              .minus(Rational.of(x[2]).over(Rational.of(x[3])));
      BigFraction theirs =
          new BigFraction(x[0])
              .divide(new BigFraction(x[1]))
              .subtract(new BigFraction(x[2]).divide(new BigFraction(x[3])));
      assertEquals(theirs.pow(2).toString().replace(" ", ""), ours.times(ours).toString());
      assertTrue(Rational.parse(ours.toString()).orElseThrow().minus(ours).isZero());
      BigFraction rest = theirs.multiply(1 << 20).subtract(ours.floor(20));
      assertTrue(rest.compareTo(BigFraction.ZERO) >= 0 && rest.compareTo(BigFraction.ONE) < 0);
      assertFalse(ours.exceeds(ours.roundedUp(30)));
    }
  }

  /** The Laplacian of a random graph is singular, with a null vector that no scaling hides. */
  @Test
  void tellsDefiniteFromIndefiniteFarBelowTheRoundingOfADouble() {
    Random random = new Random(2);
    int order = 12;
    BitSet all = new BitSet();
    all.set(0, order);
    for (int k = 0; k < 30; k++) {
      List<Sparse> nodes =
          IntStream.range(0, order)
              .mapToObj(a -> Sparse.unit(a).over(Rational.of(Math.exp(30 * random.nextGaussian()))))
              .toList();
      ExactSum laplacian = new ExactSum();
      for (int a = 1; a < 2 * order; a++) {
        Sparse edge = nodes.get(a % order).minus(nodes.get(random.nextInt(Math.min(a, order))));
        laplacian.add(Rational.of(random.nextDouble()), edge, edge);
      }
      Map.of(
              1e-60, Definite.Finding.PROVED,
              0.0, Definite.Finding.UNDECIDED,
              -1e-60, Definite.Finding.INDEFINITE)
          .forEach(
              (shift, finding) -> {
                ExactSum sum = new ExactSum().add(Rational.ONE, laplacian);
                sum.add(Rational.of(shift), nodes.get(0), nodes.get(0));
                assertEquals(finding, Definite.check(sum.matrix(order, NEVER), all, NEVER));
              });
    }
  }
}
