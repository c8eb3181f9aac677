package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.silverpep.internal.io.Messages;

/**
 * Writes a grid as {@code tabular}s that need no package and fit a page of the class {@code
 * article}. Long text goes on in further rows, and columns or rows that do not fit in a further
 * {@code tabular}. The caption and the notes are comments.
 */
public final class LatexOutput {
  /** How closely a table is set, in points. The text of a page is 345 pt wide. */
  private enum Spacing {
    /**
     * In an indented paragraph, with twice tabcolsep for each column. Text keeps room for any
     * double.
     */
    USUAL(328, 12, 120),
    /**
     * From margin to margin with half of that between columns, and text wrapped between any words.
     */
    CLOSE(344 + 6, 6, 0);

    final double room;
    final double padding;
    final double narrowest;

    Spacing(double room, double padding, double narrowest) {
      this.room = room;
      this.padding = padding;
      this.narrowest = narrowest;
    }
  }

  /** The widest line of text in a cell. */
  private static final double WIDTH = Spacing.USUAL.room;

  /** A page has 45 lines; this leaves room for a caption. */
  private static final int LINES = 40;

  /**
   * A heading and its cells, with the least width that they need and the most that they can use.
   */
  private record Column(List<String> cells, double least, double natural) {
    static Column of(List<String> cells, Spacing spacing) {
      double least = 0;
      double natural = 0;
      for (String cell : cells) {
        if (LatexText.isNumber(cell)) {
          least = Math.max(least, LatexText.number(cell).width());
        } else {
          natural = Math.max(natural, widthOf(cell));
          for (String word : cell.split(" ", -1)) {
            least = Math.max(least, Math.min(widthOf(word), Spacing.USUAL.narrowest));
          }
        }
      }
      // Long text goes on for many rows, unless it has the usual room.
      double narrowest =
          natural > 2 * Spacing.USUAL.narrowest ? Spacing.USUAL.narrowest : spacing.narrowest;
      return new Column(
          cells, Math.max(least, Math.min(natural, narrowest)), Math.max(least, natural));
    }

    private static double widthOf(String text) {
      List<LatexText> lines = LatexText.lines(text, WIDTH);
      return lines.size() > 1 ? WIDTH : lines.get(0).width() + 1e-6;
    }

    double width(double cap) {
      return Math.max(least, Math.min(natural, cap));
    }
  }

  private final Writer out;
  private final Spacing spacing;
  private boolean first = true;

  private LatexOutput(Writer out, Spacing spacing) {
    this.out = out;
    this.spacing = spacing;
  }

  public static void write(Grid grid, Writer out) throws IOException {
    LatexOutput latex = new LatexOutput(out, Spacing.USUAL);
    List<List<Column>> parts = latex.parts(grid);
    if (parts.size() > 1) {
      LatexOutput close = new LatexOutput(out, Spacing.CLOSE);
      List<List<Column>> fewer = close.parts(grid);
      if (fewer.size() < parts.size()) {
        latex = close;
        parts = fewer;
      }
    }
    latex.comment(grid.caption());
    for (List<Column> part : parts) {
      latex.part(part);
    }
    for (String note : grid.notes()) {
      latex.comment(note);
    }
  }

  /** Deals the columns out to tables, each of which begins with those that name the rows. */
  private List<List<Column>> parts(Grid grid) {
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < grid.headings().size(); k++) {
      List<String> cells = new ArrayList<>(List.of(grid.headings().get(k)));
      for (List<String> row : grid.rows()) {
        cells.add(row.get(k));
      }
      columns.add(Column.of(cells, spacing));
    }
    if (width(columns, 0) <= spacing.room) {
      return List.of(columns);
    }
    List<Column> keys = columns.subList(0, grid.keys());
    List<Column> rest = columns.subList(grid.keys(), columns.size());
    double widest = rest.stream().mapToDouble(Column::least).max().orElse(0);
    if (width(keys, 0) + widest + spacing.padding > spacing.room) {
      IntStream numbers = IntStream.rangeClosed(0, grid.rows().size());
      keys = List.of(Column.of(numbers.mapToObj(k -> k == 0 ? "row" : "" + k).toList(), spacing));
      rest = columns;
    }
    List<List<Column>> parts = new ArrayList<>();
    List<Column> part = new ArrayList<>(keys);
    for (Column column : rest) {
      if (width(part, 0) + column.least() + spacing.padding > spacing.room) {
        parts.add(part);
        part = new ArrayList<>(keys);
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private double width(List<Column> columns, double cap) {
    return columns.stream().mapToDouble(column -> column.width(cap) + spacing.padding).sum();
  }

  private void part(List<Column> columns) throws IOException {
    double cap = WIDTH;
    while (cap > 0 && width(columns, cap) > spacing.room) {
      cap--;
    }
    List<String> heading = lines(columns, 0, cap);
    int room = Math.max(1, LINES - heading.size());
    List<String> page = new ArrayList<>();
    for (int row = 1; row < columns.get(0).cells().size(); row++) {
      List<String> lines = lines(columns, row, cap);
      for (int k = 0; k < lines.size(); k++) {
        int together = k == 0 && lines.size() <= room ? lines.size() : 1;
        if (page.size() + together > room) {
          tabular(columns.size(), heading, page);
          page.clear();
        }
        page.add(lines.get(k));
      }
    }
    tabular(columns.size(), heading, page);
  }

  /** Returns the lines of one row. */
  private static List<String> lines(List<Column> columns, int row, double cap) {
    List<List<LatexText>> cells = new ArrayList<>();
    for (Column column : columns) {
      String text = column.cells().get(row);
      cells.add(
          row > 0 && LatexText.isNumber(text)
              ? List.of(LatexText.number(text))
              : LatexText.lines(text, LatexText.isNumber(text) ? WIDTH : column.width(cap)));
    }
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < cells.stream().mapToInt(List::size).max().orElse(0); k++) {
      StringJoiner line = new StringJoiner(" & ", "", " \\\\\n");
      for (List<LatexText> cell : cells) {
        line.add(k < cell.size() ? cell.get(k).source().strip() : "");
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private void tabular(int columns, List<String> heading, List<String> lines) throws IOException {
    out.append(first ? "" : "\n\\medskip\n");
    first = false;
    out.append(
        spacing == Spacing.USUAL
            ? "\\begin{tabular}{" + "l".repeat(columns)
            : "\\noindent\\begin{tabular}{@{}" + "l@{\\hspace{6pt}}".repeat(columns - 1) + "l@{}");
    out.append("}\n\\hline\n");
    out.append(String.join("", heading)).append("\\hline\n").append(String.join("", lines));
    out.append("\\hline\n\\end{tabular}\n");
  }

  private void comment(String text) throws IOException {
    if (!text.isEmpty()) {
      out.append("% ").append(Messages.oneLine(text)).append('\n');
    }
  }
}
