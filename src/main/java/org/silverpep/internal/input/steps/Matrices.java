package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/** Tells a matrix from a list of steps, so that the refusal can say what it is. */
final class Matrices {
  private Matrices() {}

  /** Returns the refusal of a matrix with so many rows. */
  static IllegalArgumentException refusal(int rows) {
    return new IllegalArgumentException(
        ("it is a matrix of " + rows + " rows, and not one flat list of steps;")
            + " matrix:FILE rates it as a method's step matrix, and --row N takes one row as a schedule");
  }

  /**
   * Returns the rows of a bracketed matrix, as in [a b; c d] or [[a, b], [c, d]]. A list is one
   * row.
   */
  static TextTable table(String text) {
    List<Row> rows = rows(text);
    return TextTable.of(List.of(), rows.size() > 1 ? rows : List.of(row(text, 1)));
  }

  /** Refuses a bracketed text that is a matrix of numbers. */
  static void requireNone(String text) {
    if (text.indexOf(';') < 0
        && text.indexOf('\n') < 0
        && text.chars().filter(c -> "[({".indexOf(c) >= 0).count() < 3) {
      return;
    }
    List<Row> rows = rows(text);
    if (rows.size() > 1 && rows.stream().anyMatch(row -> row.cells().size() > 1)) {
      throw refusal(rows.size());
    }
  }

  /** Line ends part the rows only of a triangle, as a long vector is wrapped in the same way. */
  private static List<Row> rows(String text) {
    String content = ListSyntax.content(text);
    while (ListSyntax.isBracketed(content)) {
      content = ListSyntax.content(content);
    }
    List<String> parts = ListSyntax.items(content, 1, true).stream().map(Entry::text).toList();
    boolean nested = parts.stream().allMatch(ListSyntax::isBracketed);
    boolean parted = content.contains(";");
    if (!nested) {
      parts =
          Arrays.stream(content.split(parted ? ";" : "\n", -1))
              .filter(part -> !part.isBlank())
              .toList();
    }
    List<Row> rows = new ArrayList<>();
    for (String part : parts) {
      rows.add(row(part, 1));
    }
    // "[1,5; 2,5]" may have decimal commas.
    boolean commas =
        !nested && parts.stream().anyMatch(part -> NumberText.hasDecimalComma(part.strip()));
    boolean wrapped = parts.stream().anyMatch(part -> part.strip().endsWith(","));
    boolean even = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
    return ((nested || parted) && even && !commas) || (!wrapped && isLowerTriangular(rows))
        ? rows
        : List.of();
  }

  static Row row(String text, int line) {
    String content = ListSyntax.isBracketed(text) ? ListSyntax.content(text) : text;
    return new Row(line, ListSyntax.items(content, line, true).stream().map(Entry::text).toList());
  }

  /**
   * Tells whether the rows are those of a square with only zeros, or nothing, above its diagonal.
   */
  private static boolean isLowerTriangular(List<Row> rows) {
    int size = rows.size();
    for (int r = 0; r < size; r++) {
      List<String> cells = rows.get(r).cells();
      if ((cells.size() != r + 1 && cells.size() != size)
          || !cells.stream().allMatch(NumberText::isPlain)
          || cells.stream().skip(r + 1L).anyMatch(cell -> Double.parseDouble(cell) != 0)) {
        return false;
      }
    }
    return size > 1
        && rows.get(size - 1).cells().size() == size
        && (size > 2 || Double.parseDouble(rows.get(0).cell(0)) != 0);
  }
}
