package org.silverpep.internal.input.data;

import java.util.Arrays;

/**
 * Samples as a file holds them, with the features in compressed rows.
 *
 * @param columns the number of features
 * @param starts sample i has the entries from {@code starts[i]} up to {@code starts[i + 1]}
 * @param indices the feature of each entry
 * @param values the value of each entry
 * @param targets one for each sample
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record Samples(int columns, int[] starts, int[] indices, double[] values, double[] targets) {
  /** The largest size of a value. */
  public static final double LARGEST = 1e50;

  /** Returns the samples whose features are given column by column. */
  static Samples of(double[][] features, double[] targets) {
    int count =
        (int) Arrays.stream(features).flatMapToDouble(Arrays::stream).filter(v -> v != 0).count();
    int[] starts = new int[targets.length + 1];
    int[] indices = new int[count];
    double[] values = new double[count];
    int k = 0;
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j < features.length; j++) {
        if (features[j][i] != 0) {
          indices[k] = j;
          values[k++] = features[j][i];
        }
      }
      starts[i + 1] = k;
    }
    return new Samples(features.length, starts, indices, values, targets);
  }
}
