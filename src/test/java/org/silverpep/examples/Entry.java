package org.silverpep.examples;

import static java.lang.Double.NaN;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * A row of gallery.csv: an example, its parameters, and the reference's figures for it.
 *
 * @param example the class and method that build it, which take the parameters in order
 * @param reference PEPit's value under Clarabel
 * @param published the reference's closed form, or NaN
 * @param tight whether the reference says that the closed form is attained
 */
record Entry(
    String family,
    String method,
    String parameters,
    String example,
    double reference,
    double published,
    boolean tight,
    String note) {
  static List<Entry> all() {
    try (InputStream table = Entry.class.getResourceAsStream("/gallery.csv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(Entry::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** No cell holds a comma. */
  private static Entry parse(String line) {
    String[] cells = line.split(",", -1);
    return new Entry(
        cells[0],
        cells[1],
        cells[2],
        cells[3],
        Double.parseDouble(cells[4]),
        cells[5].isEmpty() ? NaN : Double.parseDouble(cells[5]),
        cells[6].equals("yes"),
        cells[7]);
  }

  Example build() {
    String[] names = example.split("\\.", -1);
    String[] settings = parameters.split("; ", -1);
    try {
      for (Method builder :
          Class.forName(Entry.class.getPackageName() + "." + names[0]).getDeclaredMethods()) {
        if (builder.getName().equals(names[1]) && builder.getParameterCount() == settings.length) {
          Object[] arguments = new Object[settings.length];
          Arrays.setAll(
              arguments,
              k ->
                  value(
                      settings[k].substring(settings[k].indexOf('=') + 1),
                      builder.getParameterTypes()[k]));
          return (Example) builder.invoke(null, arguments);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot build " + this, e);
    }
    throw new IllegalStateException(example + " does not take " + parameters);
  }

  private static Object value(String text, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "int" -> Integer.valueOf(text);
      case "double" -> Double.valueOf(text.replace("inf", "Infinity"));
      case "boolean" -> Boolean.valueOf(text);
      case "double[]" ->
          Arrays.stream(text.substring(1, text.length() - 1).split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      default -> text;
    };
  }

  @Override
  public String toString() {
    return family + "/" + method + " " + parameters;
  }
}
