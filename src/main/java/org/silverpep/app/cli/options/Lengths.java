package org.silverpep.app.cli.options;

import static org.silverpep.internal.io.Messages.quote;

import java.util.NavigableSet;
import java.util.TreeSet;

/** Reads a set of schedule lengths, such as {@code 1,3,7} or {@code 1..15,31}. */
public final class Lengths {
  private static final int MAX_COUNT = 1000;

  private Lengths() {}

  public static NavigableSet<Integer> parse(String text) {
    NavigableSet<Integer> lengths = new TreeSet<>();
    for (String item : text.split(",", -1)) {
      int dots = item.indexOf("..");
      int first = number(dots < 0 ? item : item.substring(0, dots), text);
      int last = dots < 0 ? first : number(item.substring(dots + 2), text);
      if (first < 1 || last < first) {
        throw error(text, "lengths start at 1 and a range must ascend, as in 1..15");
      }
      for (long n = first; n <= last; n++) {
        lengths.add((int) n);
        if (lengths.size() > MAX_COUNT) {
          throw error(text, "may name at most " + MAX_COUNT + " lengths");
        }
      }
    }
    return lengths;
  }

  private static int number(String digits, String text) {
    try {
      return Integer.parseInt(digits.strip());
    } catch (NumberFormatException e) {
      throw error(text, "must be whole numbers below 2^31, such as 1,3,7 or 1..15");
    }
  }

  private static IllegalArgumentException error(String text, String rule) {
    return new IllegalArgumentException("-n is " + quote(text) + ", but " + rule);
  }
}
