package org.silverpep.internal.input.steps;

import java.util.regex.Pattern;
import org.silverpep.internal.io.Cells;

/** Rewrites a number from LaTeX, a spreadsheet's formula or typeset text as plain arithmetic. */
final class Notation {
  private static final Pattern ROOT = Pattern.compile("√ *+(\\d++(?:\\.\\d++)?)");
  private static final Pattern FRACTION =
      Pattern.compile("\\\\[dt]?frac *+\\{([^{}]*+)} *+\\{([^{}]*+)}");
  private static final Pattern SQRT = Pattern.compile("\\\\sqrt *+(?:\\{([^{}]*+)}|(\\d))");
  private static final Pattern POWER = Pattern.compile("\\^\\{([^{}]*+)}");
  private static final Pattern SPACING = Pattern.compile("\\\\(?:left|right|[,;! ])");

  /**
   * A spreadsheet's LOG has base 10, its -2^2 is 4 and its % divides by 100, so those stay unread.
   */
  private static final Pattern FORMULA =
      Pattern.compile("=(?:[\\d.+*/() ]|-(?!.*\\^)|\\^(?!.*\\^)|(?i:sqrt))++");

  private Notation() {}

  /**
   * Returns a workbook's formula that has no saved value, if it can be worked out here, or else the
   * cell.
   */
  static String calculable(String cell) {
    String formula =
        cell.startsWith(Cells.UNCALCULATED) ? cell.substring(Cells.UNCALCULATED.length()) : "";
    return FORMULA.matcher(formula).matches() ? formula : cell;
  }

  static String plain(String text) {
    if (FORMULA.matcher(text).matches()) {
      return text.substring(1);
    }
    String plain = text.replaceFirst("^\\$(.*)\\$$", "$1");
    plain = ROOT.matcher(plain).replaceAll("sqrt($1)").replace("√(", "sqrt(");
    for (String before = ""; !before.equals(plain); ) {
      before = plain;
      plain = SQRT.matcher(plain).replaceAll("sqrt($1$2)");
      plain = POWER.matcher(plain).replaceAll("^($1)");
      plain = FRACTION.matcher(plain).replaceAll("(($1)/($2))");
    }
    return SPACING
        .matcher(plain)
        .replaceAll(" ")
        .replaceAll("\\\\(?:cdot|times)|[×·]", "*")
        .replaceAll("\\\\(rho|pi|mu|kappa)", "$1");
  }
}
