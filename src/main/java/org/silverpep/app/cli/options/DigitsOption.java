package org.silverpep.app.cli.options;

import java.util.OptionalInt;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Style;
import picocli.CommandLine.Option;

/** The flag that sets the precision of tables. */
public final class DigitsOption {
  private Digits digits = Digits.USUAL;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Significant digits in tables, from 1 to 17. Bounds still round outward.")
  void set(int count) {
    digits = new Digits(OptionalInt.of(count));
  }

  public Style style(Format format) {
    return new Style(format, digits);
  }
}
