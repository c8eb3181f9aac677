package org.silverpep.internal.io;

/** Cells of a CSV file that run over several lines, as a remark or a long array of NumPy's does. */
public final class QuotedCells {
  private static final String ENDS = ",;\t\n";

  private QuotedCells() {}

  /**
   * Puts each such cell on one line. Its line ends move to the end of its row, so lines keep their
   * numbers.
   */
  public static String onOneLine(String text) {
    if (text.indexOf('"') < 0) {
      return text;
    }
    StringBuilder joined = new StringBuilder(text.length());
    int end = -1;
    int moved = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && i > end) {
        end = closing(text, i);
      }
      if (c != '\n') {
        joined.append(c);
      } else if (i < end) {
        joined.append(' ');
        moved++;
      } else {
        joined.append("\n".repeat(moved + 1));
        moved = 0;
      }
    }
    return joined.toString();
  }

  /**
   * Returns the end of the cell that a quote opens, or -1. A ditto mark opens none, and at the
   * start of a line, where a title may have a stray quote, only a list does.
   */
  private static int closing(String text, int quote) {
    boolean starts =
        (quote == 0 || text.charAt(quote - 1) == '\n')
            ? text.startsWith("[", quote + 1)
            : ENDS.indexOf(text.charAt(quote - 1)) >= 0;
    if (!starts || isEnd(text, quote + 1)) {
      return -1;
    }
    int end = text.indexOf('"', quote + 1);
    while (end >= 0 && text.startsWith("\"", end + 1)) {
      end = text.indexOf('"', end + 2);
    }
    return end >= 0 && isEnd(text, end + 1) ? end : -1;
  }

  private static boolean isEnd(String text, int at) {
    return at == text.length() || ENDS.indexOf(text.charAt(at)) >= 0;
  }
}
