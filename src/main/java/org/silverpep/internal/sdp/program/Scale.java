package org.silverpep.internal.sdp.program;

/**
 * A guess at the size of the solution, from which the interior-point method starts. A guess that is
 * too large costs iterations; one that is far too small makes the method stall.
 */
public final class Scale {
  public final double[] lengths;
  public final double[] scalars;
  public final boolean tentative;

  /**
   * Makes a guess.
   *
   * @param lengths the square roots of the diagonal of X
   * @param scalars the sizes of the scalars
   * @param tentative whether a safer guess is at hand, so that this one can be given up early
   */
  public Scale(double[] lengths, double[] scalars, boolean tentative) {
    this.lengths = lengths.clone();
    this.scalars = scalars.clone();
    this.tentative = tentative;
  }

  /** Returns the size of each row at a point of this scale, the objective last. */
  public double[] rowSizes(Program program) {
    Rows rows = program.rows;
    int order = program.order;
    double[] sizes = new double[rows.count];
    double[] right = new double[order];
    double[] vectors = program.table.packed();
    for (int r = 0; r < rows.count; r++) {
      double size = Math.abs(rows.bound[r]);
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        program.difference(vectors, t, right, 0);
        size += length(vectors, rows.left[t] * order) * length(right, 0);
      }
      for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
        size += Math.abs(rows.scalarWeight[e]) * scalars[rows.scalar[e]];
      }
      sizes[r] = size > 0 ? size : 1;
    }
    return sizes;
  }

  private double length(double[] vector, int offset) {
    double sum = 0;
    for (int k = 0; k < lengths.length; k++) {
      double scaled = vector[offset + k] * lengths[k];
      sum += scaled * scaled;
    }
    return Math.sqrt(sum);
  }
}
