package org.silverpep.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table for a document, as plain text that each format escapes.
 *
 * @param caption what the table shows; may be empty
 * @param rows the cells, as many in each row as there are headings
 * @param notes remarks that go with the table
 * @param keys how many columns, from the left, say which row it is
 */
public record Grid(
    String caption, List<String> headings, List<List<String>> rows, List<String> notes, int keys) {
  private static final Set<String> UPPER_BOUNDS =
      Set.of(
          "rate",
          "upper",
          "bound",
          "proved_upper",
          "guarantee",
          "optimum_accuracy",
          "minimiser_accuracy");
  private static final Set<String> LOWER_BOUNDS = Set.of("lower", "witness_ratio");
  private static final Set<String> OTHER_RESULTS =
      Set.of("step", "steps", "sensitivity", "ratio", "history", "optimum");

  /** Makes a table whose first column names its rows. */
  public Grid(String caption, List<String> headings, List<List<String>> rows, List<String> notes) {
    this(caption, headings, rows, notes, 1);
  }

  /** Lays out flat rows: one as names and values, several without arrays. */
  static Grid of(List<Fields> rows, Digits digits) {
    Map<String, @Nullable Object> first = rows.get(0).values();
    if (rows.size() == 1) {
      List<List<String>> pairs = new ArrayList<>();
      first.forEach((name, value) -> pairs.add(List.of(name, cell(name, value, digits))));
      return new Grid("", List.of("field", "value"), pairs, List.of());
    }
    List<String> names =
        first.keySet().stream()
            .filter(
                name -> rows.stream().noneMatch(row -> row.values().get(name) instanceof double[]))
            .toList();
    List<List<String>> cells =
        rows.stream()
            .map(
                row ->
                    names.stream().map(name -> cell(name, row.values().get(name), digits)).toList())
            .toList();
    return new Grid("", names, cells, List.of());
  }

  private static String cell(String name, @Nullable Object value, Digits digits) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers)
          .mapToObj(each -> number(name, each, digits))
          .collect(Collectors.joining(", "));
    }
    if (value instanceof Double number) {
      return number(name, number, digits);
    }
    return value == null ? "-" : value.toString();
  }

  /** Rounds only on request, and only results: the numbers that state the question stay whole. */
  private static String number(String name, double value, Digits digits) {
    if (digits.asked().isPresent() && UPPER_BOUNDS.contains(name)) {
      return Decimals.up(value, digits.asked().getAsInt());
    }
    if (digits.asked().isPresent() && LOWER_BOUNDS.contains(name)) {
      return Decimals.down(value, digits.asked().getAsInt());
    }
    return OTHER_RESULTS.contains(name) ? digits.nearest(value) : Double.toString(value);
  }
}
