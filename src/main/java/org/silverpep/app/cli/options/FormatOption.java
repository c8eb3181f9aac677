package org.silverpep.app.cli.options;

import org.silverpep.app.report.Format;
import picocli.CommandLine.Option;

/** The flag that chooses how the result is written. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv, latex or markdown.")
  public Format format = Format.TABLE;
}
