package org.silverpep.app.chart;

/**
 * What an axis measures, and how.
 *
 * @param whole whether only whole numbers get ticks
 */
public record Axis(String label, boolean logarithmic, boolean whole) {
  /** Returns a linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, false, false);
  }

  /** Returns a logarithmic axis, which leaves out values that are not positive. */
  public static Axis log(String label) {
    return new Axis(label, true, false);
  }

  /** Returns this axis for something that is counted. */
  public Axis counting() {
    return new Axis(label, logarithmic, true);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }
}
