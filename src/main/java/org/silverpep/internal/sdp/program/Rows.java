package org.silverpep.internal.sdp.program;

import java.util.Arrays;

/** The rows of a {@link Program}, in compressed arrays that grow as rows are added. */
public final class Rows {
  public int count;
  public double[] bound = new double[16];
  public boolean[] equality = new boolean[16];
  public int[] termStart = new int[17];
  public int[] scalarStart = new int[17];

  public int terms;
  public double[] weight = new double[16];
  public int[] left = new int[16];
  public int[] plus = new int[16];
  public int[] minus = new int[16];

  public int entries;
  public double[] scalarWeight = new double[16];
  public int[] scalar = new int[16];

  public void addTerm(double coefficient, int u, int v, int subtracted) {
    if (terms == weight.length) {
      weight = Arrays.copyOf(weight, 2 * terms);
      left = Arrays.copyOf(left, 2 * terms);
      plus = Arrays.copyOf(plus, 2 * terms);
      minus = Arrays.copyOf(minus, 2 * terms);
    }
    weight[terms] = coefficient;
    left[terms] = u;
    plus[terms] = v;
    minus[terms++] = subtracted;
  }

  public void addScalar(double coefficient, int index) {
    if (entries == scalar.length) {
      scalarWeight = Arrays.copyOf(scalarWeight, 2 * entries);
      scalar = Arrays.copyOf(scalar, 2 * entries);
    }
    scalarWeight[entries] = coefficient;
    scalar[entries++] = index;
  }

  public void endRow(double rightHandSide, boolean isEquality) {
    if (count == bound.length) {
      bound = Arrays.copyOf(bound, 2 * count);
      equality = Arrays.copyOf(equality, 2 * count);
      termStart = Arrays.copyOf(termStart, 2 * count + 1);
      scalarStart = Arrays.copyOf(scalarStart, 2 * count + 1);
    }
    bound[count] = rightHandSide;
    equality[count++] = isEquality;
    termStart[count] = terms;
    scalarStart[count] = entries;
  }

  public void copy(Rows source, int r) {
    for (int t = source.termStart[r]; t < source.termStart[r + 1]; t++) {
      addTerm(source.weight[t], source.left[t], source.plus[t], source.minus[t]);
    }
    for (int e = source.scalarStart[r]; e < source.scalarStart[r + 1]; e++) {
      addScalar(source.scalarWeight[e], source.scalar[e]);
    }
    endRow(source.bound[r], source.equality[r]);
  }
}
