package org.silverpep.internal.run;

import java.util.function.LongSupplier;

/** A monitor that also tells the time by which the limits of the work that it follows pass. */
public interface Clocked {
  /** Returns the time in nanoseconds. */
  long now();

  /** Returns a monitor's clock, or the system's if it has none. */
  static LongSupplier clockOf(Object monitor) {
    return monitor instanceof Clocked clocked ? clocked::now : System::nanoTime;
  }
}
