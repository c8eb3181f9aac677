package org.silverpep.schedule;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.silverpep.internal.input.steps.Formula;
import org.silverpep.internal.io.Messages;

/**
 * The two sides of {@code 1.1*silver}, {@code mine.csv*c} or {@code silver/2}.
 *
 * @param factor what multiplies every step
 * @param schedule the text of the schedule
 */
record Product(Formula factor, String schedule) {
  private static final int MOST_OPERATORS = 32;

  /** A plus or minus between two values, which is not the sign of an exponent. */
  private static final Pattern SUM = Pattern.compile("(?<![\\d.][eE])(?<=[\\p{L}\\d_.)])\\s*+[+-]");

  private static final Pattern OPERATOR = Pattern.compile("[*/]");
  private static final Pattern BRACKET = Pattern.compile("\\([^()]*+\\)");

  /** Splits the text at the first operator that has a schedule on one side. */
  static Optional<Product> of(String text, Predicate<String> isSchedule) {
    int depth = 0;
    int tried = 0;
    for (int i = 1; i < text.length() - 1 && tried < MOST_OPERATORS; i++) {
      char c = text.charAt(i);
      depth += nesting(text.charAt(i - 1));
      if (depth != 0 || (c != '*' && c != '/') || text.startsWith("**", i - 1)) {
        continue;
      }
      tried++;
      String left = text.substring(0, i).strip();
      String right = text.substring(i + 1).strip();
      if (c == '*' && !right.startsWith("*") && startsWithSchedule(right, isSchedule)) {
        return Optional.of(new Product(factor(left, text), right));
      }
      if (!right.startsWith("*") && isSchedule.test(left)) {
        return Optional.of(new Product(factor("1" + c + right, text), left));
      }
    }
    return Optional.empty();
  }

  /** More factors may follow the schedule, as in {@code 2*silver/3}. */
  private static boolean startsWithSchedule(String text, Predicate<String> isSchedule) {
    return isSchedule.test(text)
        || OPERATOR
            .matcher(text)
            .results()
            .limit(MOST_OPERATORS)
            .anyMatch(operator -> isSchedule.test(text.substring(0, operator.start()).strip()));
  }

  private static int nesting(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  private static Formula factor(String text, String whole) {
    Formula factor = Formula.parse(text);
    String outer = text;
    while (BRACKET.matcher(outer).find()) {
      outer = BRACKET.matcher(outer).replaceAll("0");
    }
    if (SUM.matcher(outer).find()) {
      throw new IllegalArgumentException(
          Messages.quote(whole)
              + " adds to a schedule, which can only be multiplied; put a sum in brackets,"
              + " as in (1+c)*silver");
    }
    return factor;
  }
}
