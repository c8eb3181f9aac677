package org.silverpep.internal.pepit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FactoriserTest {
  private static ExpandedSum vector(Random random, double[] units) {
    ExpandedSum.Builder vector = new ExpandedSum.Builder();
    for (int k = 0; k < units.length; k++) {
      vector.add(k, random.nextInt(4) == 0 ? 0 : units[k] * random.nextGaussian());
    }
    return vector.build();
  }

  @Test
  void productsAddUpAndAreUsuallyAsFewAsWereMultipliedOut() {
    Random random = new Random(0);
    int few = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] units = random.doubles(20, -4, 4).map(power -> Math.pow(10, power)).toArray();
      ExpandedSum.Builder row = new ExpandedSum.Builder();
      ExpandedSum left = vector(random, units);
      int kind = trial % 3;
      row.add(0.3, left, kind == 1 ? vector(random, units) : left);
      if (kind == 2) {
        ExpandedSum other = vector(random, units);
        row.add(-1.7, other, other);
      }
      ExpandedSum expanded = row.build();
      List<Factoriser.Product> products = Factoriser.products(expanded, 8, new RemovedRounding());
      ExpandedSum.Builder miss = new ExpandedSum.Builder().add(1, expanded);
      products.forEach(product -> miss.add(-product.weight(), product.left(), product.right()));
      assertTrue(miss.cancels(1), "trial " + trial);
      few += products.size() <= (kind == 0 ? 1 : 3) ? 1 : 0;
    }
    assertTrue(few >= 285, few + " of 300");
  }
}
