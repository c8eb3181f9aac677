package org.silverpep.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a report's rows as CSV. */
final class CsvOutput {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvOutput() {}

  static void write(List<Fields> rows, Writer out) throws IOException {
    CSVPrinter csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
    csv.printRecord(rows.get(0).values().keySet());
    for (Fields row : rows) {
      for (Object value : row.values().values()) {
        csv.print(cell(value));
      }
      csv.println();
    }
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      StringJoiner joined = new StringJoiner(" ");
      for (double number : numbers) {
        joined.add(Double.toString(number));
      }
      return joined.toString();
    }
    // A spreadsheet would run such text as a formula; the apostrophe keeps it text.
    if (value instanceof String text
        && !text.isEmpty()
        && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
      return "'" + text;
    }
    return value;
  }
}
