package org.silverpep.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Units;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Scale;

/**
 * What is known of a problem besides its form.
 *
 * @param likely the rows that a proof is likely to need
 * @param starts guesses at the size of the solution, the likeliest first
 * @param lower a lower end from a real run, if there is one
 * @param regular whether both sides of the program may have an interior as it stands
 */
public record Hints(WorkingSet likely, Supplier<List<Scale>> starts, Lower lower, boolean regular) {
  /** The lengths of a second start, beside those of the first. */
  static final double SECOND_START = 100;

  /** Returns what can be read off the problem itself. */
  public static Hints of(Shifted problem, Deadline deadline) {
    return new Hints(
        SampleOrder.workingSet(problem, deadline),
        memoised(
            () -> {
              Units units = Units.of(problem, deadline);
              return List.of(units.scale(1, true), units.scale(SECOND_START, false));
            }),
        Lower.NONE,
        problem.isRegular());
  }

  private static <T> Supplier<T> memoised(Supplier<T> source) {
    List<T> known = new ArrayList<>();
    return () -> {
      if (known.isEmpty()) {
        known.add(source.get());
      }
      return known.get(0);
    };
  }
}
