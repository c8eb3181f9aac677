package org.silverpep.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table for a document, as plain text that each format escapes.
 *
 * @param caption what the table shows; may be empty
 * @param rows the cells, as many in each row as there are headings
 * @param notes remarks that go with the table
 */
public record Grid(
    String caption, List<String> headings, List<List<String>> rows, List<String> notes) {

  /** Lays out flat rows at full precision: one as names and values, several without arrays. */
  static Grid of(List<Fields> rows) {
    Map<String, @Nullable Object> first = rows.get(0).values();
    if (rows.size() == 1) {
      List<List<String>> pairs = new ArrayList<>();
      first.forEach((name, value) -> pairs.add(List.of(name, cell(value))));
      return new Grid("", List.of("field", "value"), pairs, List.of());
    }
    List<String> names =
        first.keySet().stream()
            .filter(
                name -> rows.stream().noneMatch(row -> row.values().get(name) instanceof double[]))
            .toList();
    List<List<String>> cells =
        rows.stream()
            .map(row -> names.stream().map(name -> cell(row.values().get(name))).toList())
            .toList();
    return new Grid("", names, cells, List.of());
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(", "));
    }
    return value == null ? "-" : value.toString();
  }
}
