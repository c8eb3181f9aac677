package org.silverpep.app.cli.options;

import org.silverpep.app.report.Format;
import org.silverpep.app.report.Style;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose how the result is written. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv, latex or markdown.")
  Format format = Format.TABLE;

  @Mixin DigitsOption digits = new DigitsOption();

  public Style style() {
    return digits.style(format);
  }
}
