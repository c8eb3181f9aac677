package org.silverpep.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.search.sweep.GridAxis;
import org.silverpep.internal.search.sweep.SweepLine;

/** One axis of a sweep: a name and its values. A range takes no memory, however long it is. */
public final class Parameter {
  private static final int MOST_LISTED = 10_000;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,39}");

  final GridAxis axis;

  private Parameter(String name, int size, IntToDoubleFunction values, String text) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          Messages.quote(name)
              + " cannot name a parameter; use a letter, then up to 39 letters, digits or _");
    }
    if (SweepLine.COLUMNS.contains(name.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          Messages.quote(name) + " is a column of the results; give the parameter another name");
    }
    axis = new GridAxis(name, size, values, text);
  }

  /**
   * Returns low, low + step and so on, up to and including high. The sums are decimal, so 1 + 7 *
   * 0.01 is 1.07.
   */
  public static Parameter range(String name, double low, double high, double step) {
    if (!(step > 0 && low <= high && Double.isFinite(high - low + step))) {
      throw new IllegalArgumentException(
          "the range of " + name + " needs finite numbers LO:HI:STEP, with LO <= HI and STEP > 0");
    }
    BigDecimal first = BigDecimal.valueOf(low);
    BigDecimal stride = BigDecimal.valueOf(step);
    // The allowance lets a step such as 1/3, which no double holds, reach the end.
    double count =
        Math.floor(BigDecimal.valueOf(high).subtract(first).doubleValue() / step + 1e-7) + 1;
    if (count > GridAxis.MOST_POINTS) {
      throw tooMany();
    }
    if (count > 1 && step < 4 * Math.ulp(Math.max(-low, high))) {
      throw new IllegalArgumentException(
          "the step of " + name + " is too small to change its value; use a larger one");
    }
    return new Parameter(
        name,
        (int) count,
        i -> {
          double value = first.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue();
          return high - value < 1e-7 * step && i > 0 ? high : value;
        },
        GridAxis.text(low) + ":" + GridAxis.text(high) + ":" + GridAxis.text(step));
  }

  /** Returns up to 10,000 different values, in the given order. */
  public static Parameter of(String name, double... values) {
    if (values.length < 1 || values.length > MOST_LISTED) {
      throw new IllegalArgumentException(
          "list between 1 and " + MOST_LISTED + " values for " + name + ", or give a range");
    }
    double[] copy = Arrays.stream(values).map(value -> value + 0.0).toArray();
    if (Arrays.stream(copy).filter(Double::isFinite).distinct().count() < copy.length) {
      throw new IllegalArgumentException(
          "the values of " + name + " must be finite and all different");
    }
    return new Parameter(
        name,
        copy.length,
        i -> copy[i],
        Arrays.stream(copy).mapToObj(GridAxis::text).collect(Collectors.joining(" ")));
  }

  static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        "a grid may have at most "
            + GridAxis.MOST_POINTS
            + " points; use longer steps or shorter ranges");
  }

  /** Returns the name. */
  public String name() {
    return axis.name();
  }

  /** Returns the number of values. */
  public int size() {
    return axis.size();
  }

  /** Returns a value, counting from 0. */
  public double value(int index) {
    return axis.values().applyAsDouble(Objects.checkIndex(index, size()));
  }

  @Override
  public String toString() {
    return axis.toString();
  }
}
