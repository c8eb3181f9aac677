package org.silverpep.internal.input.data;

import static org.silverpep.internal.io.Messages.quote;

import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.NumberText;

/** The numbers of a data file. */
final class DataValues {
  private DataValues() {}

  /** Parses a number. The caller adds its place to the error. */
  static double parse(String text) {
    if (!NumberText.isPlain(text)) {
      Cells.requirePresent(text);
      throw new IllegalArgumentException(quote(text) + " is not a number; write one such as -1.5");
    }
    double value = Double.parseDouble(text);
    if (Math.abs(value) > Samples.LARGEST) {
      throw new IllegalArgumentException(quote(text) + " is past the limit of 1e50; rescale it");
    }
    return value;
  }
}
