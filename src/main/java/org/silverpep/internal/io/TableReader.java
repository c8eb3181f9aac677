package org.silverpep.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.silverpep.internal.io.Notes.Kind;
import org.silverpep.internal.io.TextTable.Row;

/**
 * Finds the table in a text or a sheet: its delimiter, its header and its first row of data. A line
 * is skipped only if it is clearly not data, and each goes into the notes. Any other line stays in
 * the table or is refused, so that a slip in it is reported.
 */
public final class TableReader {
  private static final int SAMPLE_LINES = 25;
  private static final Pattern NUMBER_LIKE =
      Pattern.compile(
          "['\"]?[+-]?[.,]?\\d(?!.*\\p{L}{3}).*|[+-]?(?:inf|infinity)|.* \\(a date\\)",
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

  /** Reads a text. The table has at least one row. */
  public TextTable read(Comments text, Notes notes) {
    List<Row> lines = lines(text.code(), notes);
    return table(lines, delimiter(lines), text, notes);
  }

  /** Reads a text as one column, in which a comma can only be a decimal comma. */
  public TextTable readOneColumn(Comments text, Notes notes) {
    return table(lines(text.code(), notes), Delimiter.SEMICOLON, text, notes);
  }

  /** Reads the rows of a sheet that are not empty. */
  public TextTable readSheet(List<Row> stored, Notes notes) {
    int margin =
        stored.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    List<Row> rows =
        stored.stream()
            .map(row -> new Row(row.line(), row.cells().subList(margin, row.cells().size())))
            .toList();
    int first = firstDataRow(rows, Delimiter.TAB, notes);
    List<Row> data = rows.subList(first, rows.size());
    Header header =
        first == 0 ? Header.NONE : Header.of(rows.get(first - 1), data, Delimiter.TAB, false);
    noteSkipped(rows, first, header, row -> String.join(", ", row.cells()), notes);
    TextTable table = new TextTable(header, data, Delimiter.TAB, margin);
    for (int r = 0; r < data.size() && table.width() == 1; r++) {
      int above = r > 0 ? data.get(r - 1).line() : header.line();
      if (above > 0 && data.get(r).line() > above + 1) {
        throw new IllegalArgumentException(
            "line "
                + (above + 1)
                + ": there is a missing value (the cell is empty); fill it in or remove it");
      }
    }
    return table;
  }

  /** Tells whether a cell holds a value, or a failed attempt at one. */
  public boolean isValue(String cell) {
    return NumberText.isPlain(cell)
        || NUMBER_LIKE.matcher(cell).matches()
        || (!cell.isEmpty() && Cells.isMissing(cell))
        || Cells.isError(cell)
        || cell.startsWith(Cells.UNCALCULATED)
        || alsoValue.test(cell);
  }

  /** Returns each line that holds something as a row of one cell. */
  private List<Row> lines(String text, Notes notes) {
    requireSmall(text);
    List<Row> lines = new ArrayList<>();
    Iterator<String> all = Latex.plain(text, notes).lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = all.next();
      // A lone dash, or the "" that pandas writes, may be a missing value.
      boolean empty = line.chars().allMatch(c -> " \t,;|\"".indexOf(c) >= 0) && !isEmptyCell(line);
      boolean rule = line.chars().allMatch(c -> " \t|+-=:".indexOf(c) >= 0) && line.contains("---");
      if (rule) {
        notes.skip(number, Kind.LAYOUT, "");
      } else if (!empty) {
        lines.add(new Row(number, List.of(line)));
      }
    }
    return lines;
  }

  private static boolean isEmptyCell(String line) {
    return line.strip().equals("\"\"");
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
    Heap.require(3.0 * text.length() + 150.0 * Messages.lineEnds(text) + 30.0 * cells);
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

  private TextTable table(List<Row> lines, Delimiter delimiter, Comments text, Notes notes) {
    Map<Integer, String> source = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    List<Row> emptyCells = new ArrayList<>();
    for (Row line : lines) {
      Row row = new Row(line.line(), delimiter.split(line.cell(0)));
      if (isEmptyCell(line.cell(0))) {
        emptyCells.add(row);
      } else if (!row.cells().isEmpty()) {
        rows.add(row);
        source.put(line.line(), line.cell(0));
      }
    }
    requireNoHashedRows(text, rows, delimiter);
    int first = firstDataRow(rows, delimiter, notes);
    List<Row> data = new ArrayList<>(rows.subList(first, rows.size()));
    Function<Row, String> written = row -> source.getOrDefault(row.line(), "");
    boolean quoted = written.apply(data.get(0)).startsWith("\"");
    Header header =
        first == 0 ? Header.NONE : Header.of(rows.get(first - 1), data, delimiter, quoted);
    if (header.names().isEmpty() && data.size() > 1) {
      header = Header.inComments(text.lines(), data.get(0), delimiter, this::isValue);
    }
    if (header.commented()) {
      notes.skip(header.line(), Kind.HEADER, text.lines().getOrDefault(header.line(), ""));
    }
    if (data.stream().allMatch(row -> row.cells().size() == 1)) {
      int top = header.line() > 0 ? header.line() : first == 0 ? 0 : data.get(0).line();
      emptyCells.stream().filter(row -> row.line() > top).forEach(data::add);
      data.sort(Comparator.comparingInt(Row::line));
    }
    noteSkipped(rows, first, header, written, notes);
    return new TextTable(header, data, delimiter, -1);
  }

  /** Notes the rows above the data and the gaps in it, and refuses a title that might be data. */
  private static void noteSkipped(
      List<Row> rows, int first, Header header, Function<Row, String> written, Notes notes) {
    // What stands above a line of plain words is no part of the table.
    boolean parted = false;
    boolean oneColumn = rows.get(first).cells().size() == 1;
    for (int r = first - 1; r >= 0; r--) {
      Row row = rows.get(r);
      String line = written.apply(row).strip();
      boolean names = row.line() == header.line();
      boolean doubtful =
          (names && !oneColumn)
              ? row.cells().stream().allMatch(Titles::isFormula)
              : Titles.mightHoldValue(line);
      if (doubtful && !parted) {
        throw new IllegalArgumentException(
            ("line " + row.line() + ": " + Messages.quote(line))
                + " cannot be read as data, and may be more than a title;"
                + " write its numbers plainly, or put # before it");
      }
      parted |= names || line.chars().noneMatch(Character::isDigit);
      notes.skip(row.line(), names ? Kind.HEADER : Kind.TITLE, line);
    }
    for (int r = first + 1; r < rows.size(); r++) {
      for (int line = rows.get(r - 1).line() + 1; line < rows.get(r).line(); line++) {
        notes.skip(line, Kind.EMPTY, "");
      }
    }
  }

  /** Refuses a text that has only comments, if they could be rows whose ids start with #. */
  public void requireNoHashedRows(Comments text) {
    requireNoHashedRows(text, List.of(), Delimiter.COMMA);
  }

  /** Refuses a comment such as "#7,1.5,2" if the first column holds ids, of which #7 may be one. */
  private void requireNoHashedRows(Comments text, List<Row> rows, Delimiter found) {
    if (text.lines().isEmpty()) {
      return;
    }
    List<Row> data =
        rows.stream().filter(row -> row.cells().stream().anyMatch(this::isValue)).toList();
    boolean labelled = data.stream().allMatch(row -> row.cell(0).matches("\\d++|\\p{L}.*"));
    int width = data.isEmpty() ? 0 : data.get(data.size() - 1).cells().size();
    for (Map.Entry<Integer, String> comment : text.lines().entrySet()) {
      String line = comment.getValue();
      List<String> cells = (data.isEmpty() ? Delimiter.of(line) : found).split(line);
      if (labelled
          && cells.size() > 1
          && cells.get(0).matches(data.isEmpty() ? "# ?\\w++" : "#\\w++")
          && (data.isEmpty() || cells.size() == width)
          && 2 * cells.stream().filter(this::isValue).count() >= cells.size()) {
        throw new IllegalArgumentException(
            ("line " + comment.getKey() + " starts with # and looks like a comment, but ")
                + (Messages.quote(cells.get(0)) + " could be the id of a row")
                + "; remove the # to read such rows, or remove the rows");
      }
    }
  }

  /** Returns the index of the first row of data, and refuses a table with none or with a gap. */
  private int firstDataRow(List<Row> rows, Delimiter delimiter, Notes notes) {
    for (Row row : rows) {
      Optional<String> ellipsis = row.cells().stream().filter(Cells::isEllipsis).findFirst();
      if (ellipsis.isPresent()
          && row.cells().stream().allMatch(c -> c.isEmpty() || Cells.isEllipsis(c) || isValue(c))) {
        throw Messages.at(row.line(), Cells.cutShort("by " + Messages.quote(ellipsis.get())));
      }
    }
    int first = firstDataRow(rows, delimiter);
    if (first == rows.size()) {
      throw new IllegalArgumentException(
          "there are no numbers in it; give a list or a table" + Messages.aside(notes.sentences()));
    }
    return first;
  }

  private int firstDataRow(List<Row> rows, Delimiter delimiter) {
    int suspect = -1;
    // A footer, such as a total, does not show the shape of a row.
    Row last =
        IntStream.iterate(rows.size() - 1, r -> r >= 0, r -> r - 1)
            .mapToObj(rows::get)
            .filter(row -> row.cells().stream().anyMatch(this::isValue))
            .filter(row -> row.cells().stream().noneMatch(Cells::isSummary))
            .findFirst()
            .orElse(rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() - 1));
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (row.cells().stream().noneMatch(this::isValue)
          || (r == 0 && numbersColumns(row) && rows.size() > 1)) {
        // Lines such as "n,3" above a header are titles after all.
        suspect = suspect >= 0 && isValue(rows.get(suspect).cell(0)) ? suspect : -1;
      } else if (sameShape(row, last)
          || (r > 0 && delimiter != Delimiter.SPACES && fitsUnder(rows.get(r - 1), row, last))
          || (isNamedList(row) && isNamedList(last))
          || row.cells().stream().allMatch(this::isValue)) {
        if (isValue(row.cell(0)) || !aboveHeader(rows, r)) {
          return suspect >= 0 ? suspect : r;
        }
      } else if (suspect < 0
          && (isValue(row.cell(0))
              || (delimiter != Delimiter.SPACES && row.cells().size() == last.cells().size()))) {
        suspect = r;
      }
    }
    return suspect >= 0 ? suspect : rows.size();
  }

  /** A name, and then two numbers or more. */
  private boolean isNamedList(Row row) {
    return row.cells().size() > 2
        && !row.cell(0).isEmpty()
        && !isValue(row.cell(0))
        && row.cells().stream().skip(1).allMatch(this::isValue);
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

  /** Tells whether a row under a full header has the shape of another, but for empty cells. */
  private boolean fitsUnder(Row header, Row row, Row other) {
    return header.cells().size() >= Math.max(row.cells().size(), other.cells().size())
        && header.cells().stream().noneMatch(this::isValue)
        && IntStream.range(0, row.cells().size())
            .filter(c -> !Cells.isMissing(row.cell(c)) && !Cells.isMissing(other.cell(c)))
            .allMatch(c -> isValue(row.cell(c)) == isValue(other.cell(c)));
  }

  /** pandas heads unnamed columns ",0,1,2". */
  private static boolean numbersColumns(Row row) {
    return IntStream.range(0, row.cells().size())
        .allMatch(c -> row.cell(c).equals(c == 0 ? "" : Integer.toString(c - 1)));
  }
}
