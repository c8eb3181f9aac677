package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;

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

  /** Writes the report with its usual digits, and leaves the writer open. */
  public void write(Report report, Writer out) throws IOException {
    new Style(this, Digits.USUAL).write(report, out);
  }
}
