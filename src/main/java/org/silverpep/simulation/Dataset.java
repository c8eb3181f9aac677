package org.silverpep.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.data.DataFile;
import org.silverpep.internal.input.data.Samples;
import org.silverpep.internal.io.Messages;

/** Immutable samples for a regression: a sparse matrix A of features, and a target b. */
public final class Dataset {
  static final double LARGEST = Samples.LARGEST;

  private final SparseMatrix features;
  private final double[] targets;
  private final List<String> notes;

  Dataset(SparseMatrix features, double[] targets, List<String> notes) {
    if (features.largestMagnitude() < 1 / LARGEST) {
      throw new IllegalArgumentException(
          "every feature is zero or below 1e-50 in size; give other data, or rescale it");
    }
    this.features = features;
    this.targets = targets;
    this.notes = List.copyOf(notes);
  }

  /** Returns a copy of the given samples: a row of features for each target. */
  public static Dataset of(double[][] features, double[] targets) {
    if (features.length == 0
        || features.length != targets.length
        || Arrays.stream(features).anyMatch(row -> row.length != features[0].length)) {
      throw new IllegalArgumentException(
          "give at least one target, and for each a row of features of the same length");
    }
    if (!inRange(targets) || !Arrays.stream(features).allMatch(Dataset::inRange)) {
      throw new IllegalArgumentException("features and targets must lie between -1e50 and 1e50");
    }
    return new Dataset(SparseMatrix.of(features), targets.clone(), List.of());
  }

  private static boolean inRange(double[] values) {
    return Arrays.stream(values).allMatch(value -> Math.abs(value) <= LARGEST);
  }

  /**
   * Reads a table, a LIBSVM file, or a .npy, .npz, .mat or .xlsx file of at most 128 MiB. Of a
   * LIBSVM file's indices, those that have a non-zero value become the columns, in ascending order.
   *
   * @param target a table's target column, by name or number from 1; null to find it by its name
   * @param ignored a table's columns that are not features, besides row numbers and ids, which are
   *     left out anyway; an empty list, or one with "none" in it, keeps those
   */
  public static Dataset read(Path file, @Nullable String target, @Nullable List<String> ignored) {
    DataFile data = DataFile.read(file, target, ignored);
    Samples read = data.samples();
    try {
      return new Dataset(
          new SparseMatrix(read.columns(), read.starts(), read.indices(), read.values()),
          read.targets(),
          data.notes());
    } catch (IllegalArgumentException e) {
      throw Messages.at(file.toString(), e);
    }
  }

  /** Returns the number of samples. */
  public int rows() {
    return features.rows();
  }

  /** Returns the number of features, which is the length of x. */
  public int columns() {
    return features.columns();
  }

  /** Returns the number of entries of A that are not zero. */
  public int nonZeros() {
    return features.nonZeros();
  }

  /** Returns the choices made in reading a file, such as a column that was left out. */
  public List<String> notes() {
    return notes;
  }

  SparseMatrix features() {
    return features;
  }

  double[] targets() {
    return targets.clone();
  }
}
