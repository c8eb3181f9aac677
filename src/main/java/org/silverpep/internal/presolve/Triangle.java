package org.silverpep.internal.presolve;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/** The triangular factor R of a QR factorisation in double-double, which takes rows one by one. */
final class Triangle {
  private final DoubleDoubleArray[] rows;

  Triangle(int order) {
    rows = new DoubleDoubleArray[order];
    Arrays.setAll(rows, k -> new DoubleDoubleArray(order));
  }

  int order() {
    return rows.length;
  }

  DoubleDoubleArray row(int k) {
    return rows[k];
  }

  boolean hasPivot(int k) {
    return rows[k].rounded(k) != 0;
  }

  /**
   * Adds a row by Givens rotations. What is left of it makes a new pivot only above a least size.
   */
  void add(DoubleDoubleArray added, double least) {
    DoubleDoubleArray row = added;
    for (int k = 0; k < rows.length; k++) {
      if (Math.abs(row.rounded(k)) > (hasPivot(k) ? 0 : least)) {
        DD radius = row.get(k).square().add(rows[k].get(k).square()).sqrt();
        DD cosine = rows[k].get(k).divide(radius);
        DD sine = row.get(k).divide(radius);
        DoubleDoubleArray upper = rows[k].times(cosine);
        upper.add(sine, row);
        row = row.times(cosine);
        row.add(sine.negate(), rows[k]);
        rows[k] = upper;
      }
      row.set(k, DD.ZERO);
    }
  }

  /** Returns the x with R x = 0 that is 1 at an index with no pivot, and 0 at the others. */
  DoubleDoubleArray nullVector(int free) {
    DoubleDoubleArray x = new DoubleDoubleArray(rows.length);
    x.set(free, DD.ONE);
    for (int k = free - 1; k >= 0; k--) {
      if (hasPivot(k)) {
        x.set(k, rows[k].dot(x).divide(rows[k].get(k)).negate());
      }
    }
    return x;
  }
}
