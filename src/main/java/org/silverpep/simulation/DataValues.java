package org.silverpep.simulation;

import static org.silverpep.internal.io.Messages.quote;

import org.silverpep.internal.io.Numbers;

/** The numbers of a data file. */
final class DataValues {
  private DataValues() {}

  /** Parses a number. The caller adds its place to the error. */
  static double parse(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("a value is missing; fill it in or remove the line");
    }
    if (!Numbers.isPlain(text)) {
      throw new IllegalArgumentException(quote(text) + " is not a number; write one such as -1.5");
    }
    double value = Double.parseDouble(text);
    if (Math.abs(value) > Dataset.LARGEST) {
      throw new IllegalArgumentException(quote(text) + " is past the limit of 1e50; rescale it");
    }
    return value;
  }
}
