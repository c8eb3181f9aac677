package org.silverpep.model;

import java.util.List;
import java.util.Locale;
import org.silverpep.model.Draw.Outcome;

/**
 * Solves random models with known answers, and counts those that close and those that are wrong.
 */
public final class RandomModels {
  enum Grade {
    CLOSED,
    OPEN,
    WRONG
  }

  /** A closed form in doubles, and a model's rounded coefficients, are good to about this. */
  private static final double ROUNDING = 1e-10;

  /** One model and how it went. */
  record Trial(Grade grade, String description) {}

  private RandomModels() {}

  /**
   * Takes the number of models, the first seed and the most steps. Fails if one is wrong or 1% stay
   * open.
   */
  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
    int mostSteps = args.length > 2 ? Integer.parseInt(args[2]) : 5;
    int[] counts = new int[Grade.values().length];
    for (int seed = first; seed < first + count; seed++) {
      Trial trial = trial(seed, mostSteps);
      if (trial.grade != Grade.CLOSED) {
        System.out.println(trial.grade + " " + trial.description);
      }
      counts[trial.grade == Grade.CLOSED ? 0 : trial.grade == Grade.OPEN ? 1 : 2]++;
    }
    System.out.printf(
        Locale.ROOT,
        "%d models: %d closed, %d open, %d wrong%n",
        count,
        counts[0],
        counts[1],
        counts[2]);
    System.exit(counts[2] == 0 && 100 * counts[1] <= count ? 0 : 1);
  }

  static Trial trial(int seed, int mostSteps) {
    return trial(
        List.of(KnownModel.values()).get(seed % KnownModel.values().length),
        new Draw(seed, seed, seed % 4 == 0 ? 0 : 6, mostSteps),
        seed);
  }

  static Trial trial(KnownModel model, Draw draw, int seed) {
    Outcome outcome = model.solve(draw);
    return new Trial(
        grade(outcome),
        "seed "
            + seed
            + " "
            + model
            + ": "
            + outcome.solution()
            + " for "
            + outcome.truth()
            + "; "
            + draw.description);
  }

  private static Grade grade(Outcome outcome) {
    Solution found = outcome.solution();
    double truth = outcome.truth();
    double slack =
        Double.isFinite(truth) ? ROUNDING * (truth == 0 ? outcome.unit() : Math.abs(truth)) : 0;
    if (found.lower() > truth + slack || found.upper() < truth - slack) {
      return Grade.WRONG;
    }
    return switch (found.status()) {
      case UNBOUNDED, INFEASIBLE -> Grade.CLOSED;
      case OPTIMAL ->
          found.upper() - found.lower() <= 1.01e-7 * (truth == 0 ? outcome.unit() : Math.abs(truth))
              ? Grade.CLOSED
              : Grade.WRONG;
      default -> Grade.OPEN;
    };
  }
}
