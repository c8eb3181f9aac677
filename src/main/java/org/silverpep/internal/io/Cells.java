package org.silverpep.internal.io;

import static org.silverpep.internal.io.Messages.quote;

import java.util.regex.Pattern;

/** What stands in a cell in place of a number, and why it cannot be read. */
public final class Cells {
  /** Stands before a formula that a workbook holds without its value. */
  public static final String UNCALCULATED = "(no value) ";

  private static final Pattern MISSING =
      Pattern.compile(
          "|[+-]?nan|na|<na>|na_real_|n/a|#n/a|#nv|null|none|nothing|missing|undef|#undef|[-?.–—]"
              + "|--|(?:np|numpy|math)\\.nan|float\\('nan'\\)|(?:np\\.)?float\\d*\\(nan\\)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern HASHES = Pattern.compile("#{3,}+");
  private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]++[!?]");

  /** How NumPy, pandas, Julia, Mathematica, LaTeX and people leave values out. */
  private static final Pattern ELLIPSIS =
      Pattern.compile("(?<!\\p{L})(?:\\.\\.\\.|[…⋮⋯⋱])|^\\.\\.$|\\\\[lcvd]?dots|<<\\d++>>");

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:(?:grand|sub|column|col)[ _-]?)?(?:totals?|totale|totaal|sums?|summe|somme|suma|gesamt"
              + "|gesamtsumme|gesamtergebnis|ergebnis|mean|average|avg|median|mittelwert|moyenne"
              + "|std|all|overall|[Σ∑]|合计|合計|итого)(?: ?[:=]| \\(.*\\))?"
              + "|(?:sub)?total \\S++|=(?:sum|average|subtotal)\\(.*",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private Cells() {}

  /** Tells whether a cell marks a missing value, as an empty one does. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Tells whether a cell is what a spreadsheet shows when it cannot show the number. */
  static boolean isError(String cell) {
    return cell.startsWith("#")
        && (HASHES.matcher(cell).matches() || ERROR.matcher(cell).matches());
  }

  /** Tells whether a cell is nothing but the mark of values left out. */
  static boolean isEllipsis(String cell) {
    return ELLIPSIS.matcher(cell).matches();
  }

  /** Tells whether a cell labels a row as a total or a mean. */
  public static boolean isSummary(String cell) {
    return !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && SUMMARY.matcher(cell).matches();
  }

  /** Refuses a missing value, a spreadsheet's error and an ellipsis, each by its cause. */
  public static void requirePresent(String cell) {
    if (isMissing(cell)) {
      throw new IllegalArgumentException(
          "there is a missing value ("
              + (cell.isEmpty() ? "the cell is empty" : quote(cell))
              + "); fill it in or remove it");
    }
    if (cell.startsWith(UNCALCULATED)) {
      throw new IllegalArgumentException(
          ("the formula " + quote(cell.substring(UNCALCULATED.length())) + " was never calculated")
              + "; recalculate the workbook in a spreadsheet program and save it, or write values");
    }
    if (cell.endsWith(" (a date)")) {
      throw new IllegalArgumentException(
          quote(cell)
              + " is not a number, as the cell is a date; format it as a number and type it again");
    }
    if (HASHES.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          quote(cell)
              + " is not a number, but what a spreadsheet shows when a column is too narrow;"
              + " widen the column and save again");
    }
    if (ERROR.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          quote(cell) + " is not a number, but a spreadsheet's error; mend the formula");
    }
    var ellipsis = ELLIPSIS.matcher(cell);
    if (ellipsis.find()) {
      throw cutShort("by " + quote(ellipsis.group()));
    }
  }

  /** Returns the error for a print that leaves values out; {@code how} says what shows it. */
  public static IllegalArgumentException cutShort(String how) {
    return new IllegalArgumentException(
        "the print is cut short "
            + how
            + ", so values are missing; save them all to a file, as with savetxt, to_csv or"
            + " writedlm");
  }
}
