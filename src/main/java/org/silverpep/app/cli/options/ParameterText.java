package org.silverpep.app.cli.options;

import java.util.Arrays;
import org.silverpep.internal.io.Messages;
import org.silverpep.search.Parameter;

/** Reads the values of a {@code --param}: a=LO:HI:STEP, or a=1,1.5,2. */
public final class ParameterText {
  private ParameterText() {}

  public static Parameter parse(String text) {
    int equals = text.indexOf('=');
    String name = text.substring(0, Math.max(0, equals)).strip();
    boolean range = text.contains(":");
    try {
      double[] numbers =
          Arrays.stream(text.substring(equals + 1).split(range ? ":" : ",", -1))
              .mapToDouble(new NumberConverter()::convert)
              .toArray();
      if (equals > 0 && (!range || numbers.length == 3)) {
        return range
            ? Parameter.range(name, numbers[0], numbers[1], numbers[2])
            : Parameter.of(name, numbers);
      }
      throw new NumberFormatException(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "--param is " + Messages.quote(text) + ", but must be NAME=LO:HI:STEP or NAME=1,1.5,2",
          e);
    }
  }
}
