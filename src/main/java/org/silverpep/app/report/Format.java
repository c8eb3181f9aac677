package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import org.silverpep.internal.io.Messages;

/** The ways to write a report. */
public enum Format {
  /** Aligned text with rounded numbers. */
  TABLE,
  /** One JSON value, in ASCII. */
  JSON,
  /** A header and rows, quoted as in RFC 4180. */
  CSV,
  /** A {@code tabular} environment. */
  LATEX,
  /** A pipe table. */
  MARKDOWN;

  /** Writes the report, and leaves the writer open. */
  public void write(Report report, Writer out) throws IOException {
    switch (this) {
      case TABLE -> {
        for (String line : report.lines()) {
          out.append(Messages.oneLine(line)).append('\n');
        }
      }
      case JSON -> JsonOutput.write(report.document(), out);
      case CSV -> CsvOutput.write(report.rows(), out);
      case LATEX -> LatexOutput.write(report.grid(), out);
      case MARKDOWN -> MarkdownOutput.write(report.grid(), out);
    }
    out.flush();
  }
}
