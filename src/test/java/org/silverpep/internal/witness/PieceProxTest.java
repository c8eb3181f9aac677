package org.silverpep.internal.witness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.internal.linalg.Vectors;

class PieceProxTest {
  private static double[] gaussian(Random random, int dimension, double size) {
    double[] vector = new double[dimension];
    Arrays.setAll(vector, k -> size * random.nextGaussian());
    return vector;
  }

  @ParameterizedTest
  @CsvSource({"1,5", "2,12", "6,8", "5,40", "30,60"})
  void meetsTheDefinitionsOfProxAndProjection(int dimension, int count) {
    Random random = new Random(dimension);
    for (int trial = 0; trial < 20; trial++) {
      double[][] slopes = new double[count][];
      Arrays.setAll(slopes, j -> gaussian(random, dimension, 1));
      AffinePieces pieces = new AffinePieces(slopes, random.doubles(count, -1, 0).toArray());
      double[] z = gaussian(random, dimension, 2);
      double[] subgradient = PieceProx.subgradient(pieces, z, 0.7);
      double[] prox = z.clone();
      Vectors.add(-0.7, subgradient, prox);
      double[] normal = PieceProx.normal(pieces, z);
      double[] projection = z.clone();
      Vectors.add(-1, normal, projection);
      assertTrue(pieces.maximum(projection) < 1e-12);
      for (int probe = 0; probe < 30; probe++) {
        double[] move = gaussian(random, dimension, Math.pow(10, -probe / 6.0));
        double[] near = prox.clone();
        Vectors.add(1, move, near);
        assertTrue(
            pieces.maximum(near) >= pieces.maximum(prox) + Vectors.dot(subgradient, move) - 1e-12);
        double[] inside = projection.clone();
        Vectors.add(1, move, inside);
        Vectors.add(-1, PieceProx.normal(pieces, inside), inside);
        Vectors.add(-1, projection, inside);
        assertTrue(Vectors.dot(normal, inside) < 1e-11);
      }
    }
  }
}
