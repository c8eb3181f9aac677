package org.silverpep.internal.io;

import java.util.regex.Pattern;

/** Tells the words of a title or a header from a value that is written in an unusual way. */
public final class Titles {
  /** Names of functions and constants, and LaTeX's commands for writing a number. */
  private static final Pattern MATHEMATICS =
      Pattern.compile(
          "(?<!\\p{L})(?:sqrt|wurzel|racine|cbrt|exp|log|pow|power|abs|min|max|rho|[dt]?frac|cdot"
              + "|times|approx|num|mathbf|textbf|left|right|float|numpy|math)(?!\\p{L})",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{Lo}");

  /** Such as x1, h_0, X.1 and h[0]. A letter that could be a mistyped digit does not count. */
  private static final Pattern NAME =
      Pattern.compile("(?![lIoO][.,\\d]++$)[$\\\\]?\\p{L}++[ _.]?[\\[{]?\\d++[\\]}]?\\$?");

  private static final Pattern UNIT = Pattern.compile("(?<=[\\p{L}$ ])[(\\[]?1/L[)\\]]?");
  private static final Pattern NUMERAL = Pattern.compile("[\\p{N}√]");

  /** A setting, a date, a time or a version: numbers that a title may hold. */
  private static final Pattern CIRCUMSTANCE =
      Pattern.compile(
          "(?<!\\p{L})(?:n|k|l|r|mu|μ|kappa|κ|rate|seed|sum|length|year|run|date|version)"
              + " *+[=:] *+[-+.,/\\deE]++"
              + "|\\d{4}([-./])\\d\\d?\\1\\d\\d?|\\d\\d?([-./])\\d\\d?\\2\\d{2,4}"
              + "|(?<![\\d.])\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d++)?)?"
              + "|(?:version|table|figure|section|theorem|(?<!\\p{L})v)\\.? ?\\d[\\d.]*+"
              + "|^(?:19|20)\\d\\d(?= \\p{L})|^\\d++(?=[- ](?:steps?|samples|rows)\\b)",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern VALUE =
      Pattern.compile("^\\W*+\\d|\\d[.,/]\\d|[=:≈~] *+[-+.]?\\d|√|(?i:sqrt)");

  private Titles() {}

  /** Tells whether a cell has a numeral and no word, as "$1.5$" and "=SQRT(2)" do. */
  public static boolean isFormula(String cell) {
    if (!NUMERAL.matcher(cell).find()) {
      return false;
    }
    String bare = MATHEMATICS.matcher(UNIT.matcher(cell).replaceAll("")).replaceAll("0");
    return NUMERAL.matcher(bare).find()
        && !WORD.matcher(bare).find()
        && !NAME.matcher(bare).matches()
        && !CIRCUMSTANCE.matcher(cell).matches();
  }

  /** Tells whether a line of words might hold a value too, as "first 1.5" and "h = 2" do. */
  public static boolean mightHoldValue(String line) {
    String bare = UNIT.matcher(line.strip()).replaceAll("");
    return VALUE.matcher(CIRCUMSTANCE.matcher(bare).replaceAll("x")).find();
  }

  /** Tells whether a line only states a setting, as "n = 3" and "mu: 0.1" do. */
  public static boolean isSetting(String line) {
    return Character.isLetter(line.isEmpty() ? ' ' : line.charAt(0))
        && CIRCUMSTANCE.matcher(line.replaceFirst(";$", "")).matches();
  }
}
