package org.silverpep.internal.search.sweep;

import java.util.function.IntToDoubleFunction;

/**
 * One side of a grid.
 *
 * @param definition the values, as the header of a file states them
 */
public record GridAxis(String name, int size, IntToDoubleFunction values, String definition) {
  /** The most points that a grid may have. */
  public static final int MOST_POINTS = 100_000_000;

  /** Writes a value so that it reads back exactly, and a whole one with no point. */
  public static String text(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  @Override
  public String toString() {
    return name + "=" + definition;
  }
}
