package org.silverpep.cli;

import org.silverpep.report.Format;
import picocli.CommandLine.Option;

/** The flag that chooses how the result is written. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv, latex or markdown.")
  Format format = Format.TABLE;
}
