package org.silverpep.internal.input.data;

import static org.silverpep.internal.io.Messages.quote;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/** Refuses a row that sums up the others, which would be a sample far from all the rest. */
final class Totals {
  /** Sums that a spreadsheet has rounded for display still count. */
  private static final double RELATIVE_ROUNDING = 1e-3;

  private static final int FEWEST_TERMS = 3;

  private Totals() {}

  /** Refuses a row with a label such as "Total", unless that word is a value like others. */
  static void requireNoLabel(TextTable table) {
    List<Row> rows = table.rows();
    for (int c = 0; c < table.width(); c++) {
      int column = c;
      List<Row> marked = rows.stream().filter(row -> Cells.isSummary(row.cell(column))).toList();
      if (marked.isEmpty()) {
        continue;
      }
      Row row = marked.get(0);
      // "average" may well be a rating; "total" never is.
      boolean sure = row.cell(c).matches("(?i).*total:?|=.*");
      boolean amongNumbers = rows.stream().anyMatch(r -> TableData.READER.isValue(r.cell(column)));
      boolean atTheEnd = marked.equals(rows.subList(rows.size() - marked.size(), rows.size()));
      long words = marked.stream().map(r -> r.cell(column)).distinct().count();
      if (sure
          || amongNumbers
          || (atTheEnd && words == marked.size() && (c == 0 || isLabel(table, c)))) {
        throw refusal(row, "it has " + quote(row.cell(c)));
      }
    }
  }

  private static boolean isLabel(TextTable table, int column) {
    return table.rows().stream().map(row -> row.cell(column)).distinct().count()
        == table.rows().size();
  }

  /** Refuses a first or last row that is the sum of the others in every column. */
  static void requireNoSum(TextTable table, List<double[]> columns) {
    int count = table.rows().size();
    for (int row : new int[] {count - 1, 0}) {
      if (columns.stream().allMatch(column -> isSum(column, row))
          && columns.stream().anyMatch(column -> terms(column) > FEWEST_TERMS)) {
        throw refusal(table.rows().get(row), "it is the sum of the others");
      }
    }
  }

  private static long terms(double[] column) {
    return Arrays.stream(column).filter(value -> value != 0).count();
  }

  private static boolean isSum(double[] column, int row) {
    double sum = 0;
    double largest = 0;
    for (int r = 0; r < column.length; r++) {
      sum += r == row ? 0 : column[r];
      largest = Math.max(largest, Math.abs(column[r]));
    }
    // In a centred column every row is minus the sum of the others, so a small one must not pass.
    return Math.abs(sum - column[row]) <= RELATIVE_ROUNDING * Math.abs(sum) + 1e-12 * largest;
  }

  private static IllegalArgumentException refusal(Row row, String sign) {
    return new IllegalArgumentException(
        "line "
            + row.line()
            + " is a total or a summary, and not a sample: "
            + sign
            + "; remove it");
  }
}
