package org.silverpep.app.cli.serve;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Report;

/** Pieces of an answer, as JSON in ASCII on one line. */
final class Json {
  private Json() {}

  static String quote(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
      if (c < 0x80) {
        json.append(c);
      } else {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return json.append('"').toString();
  }

  /** Returns what {@code --format json} prints, without its line breaks and indentation. */
  static String of(Report report) {
    StringWriter pretty = new StringWriter();
    try {
      Format.JSON.write(report, pretty);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = pretty.toString();
    StringBuilder json = new StringBuilder(text.length());
    for (int from = 0; from < text.length(); ) {
      int newline = text.indexOf('\n', from);
      int to = newline < 0 ? text.length() : newline;
      json.append(text.substring(from, to).strip());
      from = to + 1;
    }
    return json.toString();
  }

  static String of(Fields fields) {
    return of(
        new Report() {
          @Override
          public List<String> lines(Digits digits) {
            return List.of();
          }

          @Override
          public Object document() {
            return fields;
          }

          @Override
          public List<Fields> rows() {
            return List.of(fields);
          }
        });
  }
}
