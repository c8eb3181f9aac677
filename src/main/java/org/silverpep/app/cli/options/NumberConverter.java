package org.silverpep.app.cli.options;

import org.silverpep.internal.io.NumberText;
import picocli.CommandLine.ITypeConverter;

/** Reads a flag's number: a decimal, or a quotient of two, such as {@code 1/3}. */
public final class NumberConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? decimal(text)
        : decimal(text.substring(0, slash)) / decimal(text.substring(slash + 1));
  }

  private static double decimal(String text) {
    if (!NumberText.isPlain(text.strip())) {
      throw new NumberFormatException(text);
    }
    return Double.parseDouble(text);
  }
}
