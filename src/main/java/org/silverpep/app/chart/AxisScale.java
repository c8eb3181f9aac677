package org.silverpep.app.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The range of an axis, and the round numbers that label it. */
final class AxisScale {
  private static final double MARGIN = 0.04;
  private static final int MOST_TICKS = 8;

  /** The margin of values within a relative 1e-6, whose differences are those of a solver. */
  private static final double NOISE = MARGIN * 1e-6 / Math.log(10);

  /** A label at a fraction of the axis: plain text, followed by a raised exponent if any. */
  record Tick(double position, String text, String exponent) {}

  private final Axis axis;
  private final double low;
  private final double high;
  private final List<String> cells;

  private AxisScale(List<String> cells) {
    this.cells = cells;
    axis = Axis.linear("");
    low = 0;
    high = cells.size();
  }

  /** Returns an axis on which the cell with label k runs from k to k + 1. */
  static AxisScale ofCells(List<String> labels) {
    return new AxisScale(labels);
  }

  /** Covers the values from least to most; if least is the greater, there are none. */
  AxisScale(Axis axis, double least, double most) {
    this.axis = axis;
    cells = List.of();
    double from = least <= most ? coordinate(least) : 0;
    double to = least <= most ? coordinate(most) : 1;
    double margin = MARGIN * to - MARGIN * from;
    if (margin <= Math.max(1e-12 * Math.abs(from), axis.logarithmic() ? NOISE : 1e-292)) {
      margin = axis.logarithmic() || from == 0 ? 0.5 : Math.abs(from) / 2;
    }
    low = Math.max(from - margin, -Double.MAX_VALUE);
    high = Math.min(to + margin, Double.MAX_VALUE);
  }

  /** Returns 0 at the start of the axis and 1 at its end. */
  double position(double value) {
    return fraction(coordinate(value));
  }

  List<Tick> ticks() {
    if (!cells.isEmpty()) {
      int stride = Math.max(1, roundStep((cells.size() - 1.0) / MOST_TICKS).intValue());
      return IntStream.iterate(0, k -> k < cells.size(), k -> k + stride)
          .mapToObj(k -> new Tick(fraction(k + 0.5), minus(cells.get(k)), ""))
          .toList();
    }
    if (!axis.logarithmic()) {
      return even(low, high);
    }
    if (high - low < 1) {
      return even(Math.pow(10, low), Math.min(Math.pow(10, high), Double.MAX_VALUE));
    }
    List<Tick> ticks = new ArrayList<>();
    int stride = Math.max(1, roundStep((high - low) / MOST_TICKS).intValue());
    boolean plain = low > -4 && high < (axis.whole() ? 7 : 5) && stride == 1;
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int digit : high - low < 2.5 ? List.of(1, 2, 5) : List.of(1)) {
        double at = power + Math.log10(digit);
        if (power % stride == 0 && low <= at && at <= high && (power >= 0 || !axis.whole())) {
          BigDecimal value = BigDecimal.valueOf(digit, -power);
          ticks.add(plain ? plain(fraction(at), value) : scientific(fraction(at), value));
        }
      }
    }
    return ticks;
  }

  private List<Tick> even(double from, double to) {
    BigDecimal step = roundStep(to / MOST_TICKS - from / MOST_TICKS);
    if (axis.whole()) {
      step = step.max(BigDecimal.ONE);
    }
    double size = Math.max(Math.abs(from), Math.abs(to));
    boolean plain = size >= 1e-3 && size < 2e6;
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = step.multiply(BigDecimal.valueOf(Math.ceil(from / step.doubleValue())));
    for (; value.doubleValue() <= to && ticks.size() <= MOST_TICKS; value = value.add(step)) {
      double at = position(value.doubleValue());
      ticks.add(plain || value.signum() == 0 ? plain(at, value) : scientific(at, value));
    }
    return ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least this. */
  private static BigDecimal roundStep(double least) {
    double positive = Math.max(least, Double.MIN_NORMAL);
    int power = (int) Math.floor(Math.log10(positive));
    double digits = positive / Math.pow(10, power);
    return BigDecimal.valueOf(digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10, -power);
  }

  private static Tick plain(double position, BigDecimal value) {
    return new Tick(position, minus(value.stripTrailingZeros().toPlainString()), "");
  }

  private static Tick scientific(double position, BigDecimal value) {
    int power = value.precision() - value.scale() - 1;
    String digits = value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString();
    return new Tick(
        position,
        digits.equals("1") ? "10" : minus(digits) + "×10",
        minus(Integer.toString(power)));
  }

  private static String minus(String number) {
    return number.replace('-', '−');
  }

  private double coordinate(double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  private double fraction(double coordinate) {
    return (coordinate / 2 - low / 2) / (high / 2 - low / 2);
  }
}
