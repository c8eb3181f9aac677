package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;

/** Writes a report's rows as CSV. */
public final class CsvOutput {
  private CsvOutput() {}

  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  static void write(List<Fields> rows, Writer out) throws IOException {
    for (int k = 0; k < rows.size(); k++) {
      out.write(row(rows.get(k), k == 0));
    }
  }

  public static String row(Fields row, boolean header) {
    String names = header ? CSV.format(row.values().keySet().toArray()) + "\n" : "";
    return names + CSV.format(row.values().values().stream().map(CsvOutput::cell).toArray()) + "\n";
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      StringJoiner joined = new StringJoiner(" ");
      for (double number : numbers) {
        joined.add(Double.toString(number));
      }
      return joined.toString();
    }
    return value instanceof String text ? Messages.inert(text) : value;
  }
}
