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
  /** The text is 345 pt wide, and a paragraph is indented by 15 pt. */
  private static final double WIDTH = 328;

  /** Twice the length tabcolsep. */
  private static final double PADDING = 12;

  /** Text is not wrapped more narrowly than this, which holds any double. */
  private static final double NARROWEST = 120;

  /** A page has 45 lines; this leaves room for a caption. */
  private static final int LINES = 40;

  /**
   * A heading and its cells, with the least width that they need and the most that they can use.
   */
  private record Column(List<String> cells, double least, double natural) {
    static Column of(List<String> cells) {
      double least = 0;
      double natural = 0;
      for (String cell : cells) {
        if (LatexText.isNumber(cell)) {
          least = Math.max(least, LatexText.number(cell).width());
        } else {
          List<LatexText> lines = LatexText.lines(cell, WIDTH);
          natural = Math.max(natural, lines.size() > 1 ? WIDTH : lines.get(0).width() + 1e-6);
        }
      }
      return new Column(
          cells, Math.max(least, Math.min(natural, NARROWEST)), Math.max(least, natural));
    }

    double width(double cap) {
      return Math.max(least, Math.min(natural, cap));
    }
  }

  private final Writer out;
  private boolean first = true;

  private LatexOutput(Writer out) {
    this.out = out;
  }

  public static void write(Grid grid, Writer out) throws IOException {
    LatexOutput latex = new LatexOutput(out);
    latex.comment(grid.caption());
    for (List<Column> part : parts(grid)) {
      latex.part(part);
    }
    for (String note : grid.notes()) {
      latex.comment(note);
    }
  }

  /** Deals the columns out to tables, each of which begins with those that name the rows. */
  private static List<List<Column>> parts(Grid grid) {
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < grid.headings().size(); k++) {
      List<String> cells = new ArrayList<>(List.of(grid.headings().get(k)));
      for (List<String> row : grid.rows()) {
        cells.add(row.get(k));
      }
      columns.add(Column.of(cells));
    }
    if (width(columns, 0) <= WIDTH) {
      return List.of(columns);
    }
    List<Column> keys = columns.subList(0, grid.keys());
    List<Column> rest = columns.subList(grid.keys(), columns.size());
    double widest = rest.stream().mapToDouble(Column::least).max().orElse(0);
    if (width(keys, 0) + widest + PADDING > WIDTH) {
      IntStream numbers = IntStream.rangeClosed(0, grid.rows().size());
      keys = List.of(Column.of(numbers.mapToObj(k -> k == 0 ? "row" : "" + k).toList()));
      rest = columns;
    }
    List<List<Column>> parts = new ArrayList<>();
    List<Column> part = new ArrayList<>(keys);
    for (Column column : rest) {
      if (width(part, 0) + column.least() + PADDING > WIDTH) {
        parts.add(part);
        part = new ArrayList<>(keys);
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private static double width(List<Column> columns, double cap) {
    return columns.stream().mapToDouble(column -> column.width(cap) + PADDING).sum();
  }

  private void part(List<Column> columns) throws IOException {
    double cap = WIDTH;
    while (cap > 0 && width(columns, cap) > WIDTH) {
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
    out.append("\\begin{tabular}{" + "l".repeat(columns) + "}\n\\hline\n");
    out.append(String.join("", heading)).append("\\hline\n").append(String.join("", lines));
    out.append("\\hline\n\\end{tabular}\n");
  }

  private void comment(String text) throws IOException {
    if (!text.isEmpty()) {
      out.append("% ").append(Messages.oneLine(text)).append('\n');
    }
  }
}
