package org.silverpep.internal.rate;

import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.simulation.Quantity;

/** Between what an analysis measures and what a run records. */
public final class Quantities {
  private Quantities() {}

  /** Returns the quantity that a metric is. */
  public static Quantity of(Metric metric) {
    return switch (metric) {
      case GAP -> Quantity.GAP;
      case DISTANCE -> Quantity.DISTANCE;
      case GRADIENT -> Quantity.GRADIENT;
    };
  }

  /** Returns the quantity that an initial condition bounds. */
  public static Quantity of(Initial initial) {
    return switch (initial) {
      case GAP -> Quantity.GAP;
      case DISTANCE -> Quantity.DISTANCE;
    };
  }

  static Metric metric(Quantity quantity) {
    return switch (quantity) {
      case GAP -> Metric.GAP;
      case DISTANCE -> Metric.DISTANCE;
      case GRADIENT -> Metric.GRADIENT;
    };
  }

  static Initial initial(Quantity quantity) {
    return switch (quantity) {
      case GAP -> Initial.GAP;
      case DISTANCE -> Initial.DISTANCE;
      case GRADIENT ->
          throw new IllegalArgumentException("no initial condition bounds the gradient");
    };
  }
}
