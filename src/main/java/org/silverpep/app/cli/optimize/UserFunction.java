package org.silverpep.app.cli.optimize;

import java.util.Map;
import java.util.function.Function;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.schedule.ScheduleSpec;

/** A family whose members come from a function of a client's. Several threads call it at once. */
public interface UserFunction {
  /**
   * Returns the member at some parameters.
   *
   * @throws CancellationException if the client has stopped the search
   */
  Member at(Map<String, Double> values);

  /** What the function returns. */
  sealed interface Member {}

  /** A schedule or a method, which the command's flags read. */
  record Method(Function<ScheduleReading, ScheduleSpec> spec) implements Member {}

  /** A model file, or a PEPit problem. */
  record Problem(String json, boolean pepit) implements Member {}

  /** A fault that ends the search, where an invalid schedule would only be passed over. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the line that the user sees. */
    public Failure(String message) {
      super(message);
    }
  }
}
