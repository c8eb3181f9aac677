package org.silverpep.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.silverpep.internal.io.Table.Row;

/**
 * Finds the table in a text: its delimiter, its header and its first row of data. Comments, empty
 * rows and titles are dropped. A line that might be data never is, so that a slip in it is
 * reported.
 */
public final class TableReader {
  private static final int SAMPLE_LINES = 25;
  private static final Pattern NUMBER_LIKE =
      Pattern.compile(
          "['\"]?[+-]?[.,]?\\d(?!.*\\p{L}{3}).*|[+-]?(?:nan|inf|infinity|na|n/a|null|none)|#.+[!?A]",
          Pattern.CASE_INSENSITIVE);

  private final Predicate<String> alsoValue;
  private final int maxCells;

  /**
   * Makes a reader.
   *
   * @param maxCells the most cells that a table may have
   * @param alsoValue the cells, besides numbers, that are data and not words of a header
   */
  public TableReader(int maxCells, Predicate<String> alsoValue) {
    this.maxCells = maxCells;
    this.alsoValue = alsoValue;
  }

  /** Reads text from {@link TextInput}. The table has at least one row. */
  public Table read(String text) {
    List<Row> lines = lines(text);
    return table(lines, delimiter(lines));
  }

  /** Reads text as one column, in which a comma can only be a decimal comma. */
  public Table readOneColumn(String text) {
    return table(lines(text), Delimiter.SEMICOLON);
  }

  /** Tells whether a cell holds a value, or a failed attempt at one. */
  public boolean isValue(String cell) {
    return Numbers.isPlain(cell) || NUMBER_LIKE.matcher(cell).matches() || alsoValue.test(cell);
  }

  private List<Row> lines(String text) {
    requireSmall(text);
    List<Row> lines = new ArrayList<>();
    Iterator<String> all = Comments.strip(text).lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = all.next();
      // Empty rows and rules such as |---|---| hold nothing. A lone dash may be a missing value.
      boolean empty = line.chars().allMatch(c -> " \t,;|\"".indexOf(c) >= 0);
      boolean rule = line.chars().allMatch(c -> " \t|+-=:".indexOf(c) >= 0) && line.contains("---");
      if (!empty && !rule) {
        lines.add(new Row(number, List.of(line)));
      }
    }
    return lines;
  }

  private void requireSmall(String text) {
    int cells = 0;
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean endsWord = Character.isWhitespace(c) && !Character.isWhitespace(text.charAt(i - 1));
      if ((endsWord || c == ',' || c == ';' || c == '|' || c == '\t') && ++cells > maxCells) {
        throw new IllegalArgumentException(
            "the table is larger than the limit of " + maxCells + " cells; give a smaller one");
      }
    }
  }

  /** The last lines with digits vote, since titles and headers are at the top. */
  private static Delimiter delimiter(List<Row> lines) {
    List<Delimiter> votes = new ArrayList<>();
    for (int i = lines.size() - 1; i >= 0 && votes.size() < SAMPLE_LINES; i--) {
      String line = lines.get(i).cell(0);
      if (line.chars().anyMatch(Character::isDigit)) {
        Delimiter vote = Delimiter.of(line);
        boolean title = !votes.isEmpty() && Character.isLetter(line.strip().charAt(0));
        if (!title && vote != Delimiter.SPACES) {
          votes.add(vote);
        } else if (votes.isEmpty()) {
          votes.add(Delimiter.SPACES);
        }
      }
    }
    // A line with one cell fits any delimiter, so spaces win only when nothing else is seen.
    return votes.stream()
        .filter(vote -> vote != Delimiter.SPACES)
        .max(Comparator.comparingLong(vote -> votes.stream().filter(vote::equals).count()))
        .orElse(Delimiter.SPACES);
  }

  private Table table(List<Row> lines, Delimiter delimiter) {
    List<Row> rows =
        lines.stream()
            .map(line -> new Row(line.line(), delimiter.split(line.cell(0))))
            .filter(row -> !row.cells().isEmpty())
            .toList();
    int first = firstDataRow(rows, delimiter);
    List<Row> data = rows.subList(first, rows.size());
    if (data.isEmpty()) {
      throw new IllegalArgumentException("there are no numbers in it; give a list or a table");
    }
    List<String> header = first == 0 ? List.of() : rows.get(first - 1).cells();
    return new Table(fit(header, data.get(0), delimiter), data, delimiter);
  }

  private int firstDataRow(List<Row> rows, Delimiter delimiter) {
    int suspect = -1;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      Row last = rows.get(rows.size() - 1);
      if (row.cells().stream().noneMatch(this::isValue) || (r == 0 && numbersColumns(row))) {
        // Lines such as "n,3" above a header are titles after all.
        suspect = suspect >= 0 && isValue(rows.get(suspect).cell(0)) ? suspect : -1;
      } else if (sameShape(row, last) || row.cells().stream().allMatch(this::isValue)) {
        if (isValue(row.cell(0)) || !aboveHeader(rows, r)) {
          return suspect >= 0 ? suspect : r;
        }
      } else if (suspect < 0
          && (isValue(row.cell(0))
              || (delimiter != Delimiter.SPACES && row.cells().size() == last.cells().size()))) {
        suspect = r;
      }
    }
    return rows.size();
  }

  private boolean aboveHeader(List<Row> rows, int r) {
    return isValue(rows.get(rows.size() - 1).cell(0))
        && rows.subList(r, Math.min(rows.size(), r + SAMPLE_LINES)).stream()
            .anyMatch(row -> row.cells().stream().noneMatch(this::isValue));
  }

  private boolean sameShape(Row row, Row other) {
    return row.cells().size() == other.cells().size()
        && IntStream.range(0, row.cells().size())
            .allMatch(c -> isValue(row.cell(c)) == isValue(other.cell(c)));
  }

  /** pandas heads unnamed columns ",0,1,2". */
  private static boolean numbersColumns(Row row) {
    return IntStream.range(0, row.cells().size())
        .allMatch(c -> row.cell(c).equals(c == 0 ? "" : Integer.toString(c - 1)));
  }

  /** Returns the header, or none if the line above the data is a title. */
  private static List<String> fit(List<String> header, Row data, Delimiter delimiter) {
    int width = data.cells().size();
    if (header.isEmpty() || header.get(header.size() - 1).matches(".*[:=]")) {
      return List.of();
    }
    boolean fits = delimiter == Delimiter.SPACES ? header.size() == width : header.size() > 1;
    return fits ? header : List.of();
  }
}
