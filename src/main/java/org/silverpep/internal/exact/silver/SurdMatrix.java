package org.silverpep.internal.exact.silver;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.exact.Surd;

/** A square matrix over Q(√2) that starts at zero and is built by adding to it. */
final class SurdMatrix {
  private final Surd[][] entries;

  SurdMatrix(int order) {
    entries = new Surd[order][order];
    for (Surd[] row : entries) {
      Arrays.fill(row, Surd.ZERO);
    }
  }

  int order() {
    return entries.length;
  }

  Surd get(int i, int j) {
    return entries[i][j];
  }

  void add(int i, int j, Surd value) {
    entries[i][j] = entries[i][j].plus(value);
  }

  /** Adds a value at (i, j) and at (j, i). */
  void addPair(int i, int j, Surd value) {
    add(i, j, value);
    add(j, i, value);
  }

  /** Adds scale · block, with the block's first entry at (offset, offset). */
  void addBlock(int offset, Surd scale, SurdMatrix block) {
    for (int i = 0; i < block.order(); i++) {
      addRow(offset + i, offset, scale, Arrays.asList(block.entries[i]));
    }
  }

  /** Adds scale · values to a row, from a given column on. */
  void addRow(int row, int column, Surd scale, List<Surd> values) {
    for (int j = 0; j < values.size(); j++) {
      add(row, column + j, scale.times(values.get(j)));
    }
  }

  /** Adds scale · u vᵀ. */
  void addOuter(Surd scale, List<Surd> u, List<Surd> v) {
    for (int i = 0; i < u.size(); i++) {
      if (!u.get(i).isZero()) {
        addRow(i, 0, scale.times(u.get(i)), v);
      }
    }
  }
}
