package org.silverpep.internal.tight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.exact.Surd;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedule;

/** The steps of a schedule as exact numbers. */
public final class ExactSteps {
  /** A text's exact value and its double differ by rounding alone, unless its terms cancel. */
  private static final double SAME = 1e-9;

  private ExactSteps() {}

  /**
   * Returns each step as the number that its text spells, or else as the decimal of its double.
   *
   * @throws ProofException if a step is not positive, or has no exact value in Q(√2)
   */
  public static List<Surd> of(Schedule schedule) {
    Map<String, Optional<Surd>> values = new HashMap<>();
    List<Surd> steps = new ArrayList<>();
    for (int t = 0; t < schedule.n(); t++) {
      double rounded = schedule.step(t);
      if (rounded <= 0) {
        throw new ProofException("step " + (t + 1) + " is not positive");
      }
      String text = schedule.spelling(t).orElse(Double.toString(rounded));
      Surd step = values.computeIfAbsent(text, ExactArithmetic::value).orElse(null);
      if (step == null || !(Math.abs(step.doubleValue() - rounded) <= SAME * rounded)) {
        throw new ProofException(
            "step "
                + (t + 1)
                + " could not be read as a fraction, or as a + b sqrt(2) with fractions a and b");
      }
      steps.add(step);
    }
    return List.copyOf(steps);
  }
}
