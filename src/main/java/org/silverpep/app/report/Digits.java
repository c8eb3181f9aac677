package org.silverpep.app.report;

import java.util.OptionalInt;

/** The significant digits that the user asked for in tables, if any. */
public record Digits(OptionalInt asked) {
  /** Leaves each number the digits that its report chooses. */
  public static final Digits USUAL = new Digits(OptionalInt.empty());

  /** This many tell any two doubles apart. */
  public static final int MOST = 17;

  public Digits {
    if (asked.isPresent() && (asked.getAsInt() < 1 || asked.getAsInt() > MOST)) {
      throw new IllegalArgumentException(
          "--digits is " + asked.getAsInt() + ", but must lie between 1 and " + MOST);
    }
  }

  /** Returns the digits that were asked for, or else the usual ones. */
  public int or(int usual) {
    return asked.orElse(usual);
  }

  /** Writes a number that bounds nothing, and that usually has full precision. */
  public String nearest(double value) {
    return asked.isPresent() ? Decimals.nearest(value, asked.getAsInt()) : Double.toString(value);
  }
}
