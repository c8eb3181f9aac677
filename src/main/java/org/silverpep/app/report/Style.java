package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.JsonWriter;

/** How to write a report. JSON and CSV have full precision whatever the digits. */
public record Style(Format format, Digits digits) {
  /** Writes the report, and leaves the writer open. */
  public void write(Report report, Writer out) throws IOException {
    switch (format) {
      case TABLE -> {
        for (String line : report.lines(digits)) {
          out.append(Messages.oneLine(line)).append('\n');
        }
      }
      case JSON -> JsonWriter.indented(report.document(), out);
      case CSV -> CsvOutput.write(report.rows(), out);
      case LATEX -> LatexOutput.write(report.typeset(digits), out);
      case MARKDOWN -> MarkdownOutput.write(report.grid(digits), out);
    }
    out.flush();
  }
}
