package org.silverpep.app.cli.options;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.rate.MisjudgedRate;
import picocli.CommandLine.Option;

/** The flag for an L that is known only within a range. */
public final class MisjudgedOption {
  @Option(
      names = "--misjudged",
      paramLabel = "LO:HI",
      description = "Take the worst over c*SCHEDULE for c in this range, by a numerical scan.")
  @Nullable String text;

  /** Returns the least and the greatest factor, if the flag was given. */
  public Optional<double[]> range() {
    return Optional.ofNullable(text).map(MisjudgedOption::parse);
  }

  private static double[] parse(String text) {
    try {
      // A pair from Python has a comma.
      double[] ends =
          Arrays.stream(text.split(text.contains(":") ? ":" : ",", -1))
              .mapToDouble(new NumberConverter()::convert)
              .toArray();
      if (ends.length != 2) {
        throw new NumberFormatException(text);
      }
      MisjudgedRate.requireRange(ends[0], ends[1]);
      return ends;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "--misjudged is " + Messages.quote(text) + ", but must be LO:HI, such as 0.8:1.1", e);
    }
  }

  public WorstCase solve(Analysis analysis) {
    return range().map(ends -> analysis.misjudged(ends[0], ends[1])).orElseGet(analysis::solve);
  }
}
