package org.silverpep.schedule;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** The best schedules that searches have found, stored with the command that found each. */
final class BestKnown {
  private BestKnown() {}

  static double[] steps(int n) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(BestKnown.class.getResourceAsStream("best-known.csv")),
                StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(n + ",")) {
          String steps = line.substring(line.lastIndexOf(',') + 1);
          return Arrays.stream(steps.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new IllegalArgumentException(
        "best-known exists for n = 1 to 16 and 31, not "
            + n
            + "; 'pep optimize -n "
            + n
            + "' searches for one");
  }
}
