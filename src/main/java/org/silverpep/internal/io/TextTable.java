package org.silverpep.internal.io;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A table of text cells, as {@link TableReader} finds it in a file. Columns count from 0. */
public final class TextTable {
  private static final Set<String> INDEX_NAMES =
      Set.of("t", "i", "j", "k", "n", "index", "idx", "id", "no", "nr", "row", "iter", "iteration");

  /**
   * One line of a table.
   *
   * @param line its number in the file, from 1
   * @param cells its cells, less the empty ones at the end
   */
  public record Row(int line, List<String> cells) {
    /** Returns a cell, which is empty beyond the end of the row. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final List<String> header;
  private final boolean commentedHeader;
  private final List<Row> rows;
  private final Delimiter delimiter;
  private final int width;

  /** In a sheet, the number of empty columns left of the table; otherwise -1. */
  private final int margin;

  TextTable(Header header, List<Row> rows, Delimiter delimiter, int margin) {
    this.header = header.names();
    this.commentedHeader = header.commented();
    this.rows = List.copyOf(rows);
    this.delimiter = delimiter;
    this.margin = margin;
    width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
  }

  /** Returns a table whose cells are already known; the header may be empty. */
  public static TextTable of(List<String> header, List<Row> rows) {
    return new TextTable(new Header(header, 0, false), rows, Delimiter.TAB, -1);
  }

  /** Returns the table with only some of its rows. */
  public TextTable with(List<Row> some) {
    return new TextTable(new Header(header, 0, commentedHeader), some, delimiter, margin);
  }

  /** Tells whether spaces part the cells. */
  public boolean spaced() {
    return delimiter == Delimiter.SPACES;
  }

  /** Tells whether the header could as well be a remark in a comment, such as "# steps used". */
  public boolean headerMayBeRemark() {
    return commentedHeader && spaced();
  }

  /** Returns a column's name as the file has it; empty if it has none. */
  public String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /** Returns what a flag must say to choose a column. */
  public String argument(int column) {
    String name = name(column);
    return name.matches("\\p{L}[\\p{L}\\d_.]*+")
        ? name
        : name.matches("\\p{L}[^',]*+") ? quote(name) : place(column);
  }

  /** Returns a column's letters in a sheet, or else its number from 1. */
  private String place(int column) {
    if (margin < 0) {
      return Integer.toString(column + 1);
    }
    return letters(margin + column);
  }

  /** Returns the letters by which a spreadsheet names a column. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
  }

  /** Returns the ways to name a column, for a message. */
  public String choices() {
    List<String> names = header.stream().filter(name -> !name.isEmpty()).toList();
    return (margin < 0 ? "a number from " : "a letter from ")
        + (place(0) + " to " + place(width() - 1))
        + (names.isEmpty() ? "" : " or a name from " + Messages.names(names));
  }

  /** Returns the names of the columns; empty if the file has no header. */
  public List<String> header() {
    return header;
  }

  /** Returns the rows of data. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int width() {
    return Math.max(width, header.size());
  }

  /** Returns a column's name in lower case, with only its letters and digits. */
  public String key(int column) {
    return name(column).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  /** Returns a column's name for a message, or its number if it has none. */
  public String label(int column) {
    return name(column).isEmpty() ? place(column) : quote(name(column));
  }

  /** Returns the column with this name in any letter case, or else at this number or letter. */
  public int column(String nameOrPlace) {
    String wanted = nameOrPlace.strip();
    return find(wanted)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    (header.stream().anyMatch(wanted::equalsIgnoreCase)
                            ? "more than one column is named "
                            : "there is no column ")
                        + (quote(wanted) + "; give " + choices())));
  }

  /** Returns the column that {@link #column} would, if there is one. */
  public OptionalInt find(String wanted) {
    List<IntPredicate> ways =
        List.of(
            c -> name(c).equals(wanted),
            c -> name(c).equalsIgnoreCase(wanted),
            c -> place(c).equals(wanted) || Integer.toString(c + 1).equals(wanted));
    return ways.stream()
        .map(way -> IntStream.range(0, width()).filter(way).toArray())
        .filter(found -> found.length == 1 && !wanted.isEmpty())
        .mapToInt(found -> found[0])
        .findFirst();
  }

  /** Tells whether a column's name is one that row counters usually have. */
  public boolean hasIndexName(int column) {
    return INDEX_NAMES.contains(key(column)) || (!header.isEmpty() && key(column).isEmpty());
  }

  /** Returns the first line where a column stops counting up from 0 or 1; empty for an index. */
  public OptionalInt indexBreak(int column) {
    int first = equalsNumber(rows.get(0).cell(column), 0) ? 0 : 1;
    return IntStream.range(0, rows.size())
        .filter(r -> !equalsNumber(rows.get(r).cell(column), first + r))
        .map(r -> rows.get(r).line())
        .findFirst();
  }

  private static boolean equalsNumber(String cell, int number) {
    String text = cell.replace(',', '.');
    return NumberText.isPlain(text) && Double.parseDouble(text) == number;
  }

  /** Tells whether lines like "1,5" could be two columns as well as one with decimal commas. */
  public boolean commasAreAmbiguous() {
    return delimiter == Delimiter.COMMA
        && width == 2
        && header.size() < 2
        && rows.stream().allMatch(TextTable::couldBeOneNumber);
  }

  private static boolean couldBeOneNumber(Row row) {
    return row.cell(0).matches("[+-]?\\d+") && row.cell(1).matches("(?:\\d+(?:[eE][+-]?\\d+)?)?");
  }

  /** Refuses a row with more cells than the header or, without a header, than another row. */
  public void requireRectangular() {
    int expected = header.isEmpty() ? usualWidth() : header.size();
    for (Row row : rows) {
      int count = row.cells().size();
      if (count > expected || (header.isEmpty() && count < expected)) {
        throw new IllegalArgumentException(
            ("line " + row.line() + ": the number of cells is " + count + ", not " + expected)
                + "; fill in any missing value, give every row the same columns, and write decimals with a point");
      }
    }
  }

  /** Returns the first row's number of cells, unless the next two agree on another. */
  private int usualWidth() {
    boolean odd = rows.size() > 2 && rows.get(1).cells().size() == rows.get(2).cells().size();
    return rows.get(odd ? 1 : 0).cells().size();
  }

  /** Refuses a decimal comma in one of the chosen columns beside a point in any of them. */
  public void requireOneDecimalMark(IntPredicate chosen) {
    String comma = "";
    String point = "";
    for (Row row : rows) {
      for (int c = 0; c < row.cells().size(); c++) {
        String cell = chosen.test(c) ? row.cell(c) : "";
        if (comma.isEmpty() && NumberText.hasDecimalComma(cell)) {
          comma = "line " + row.line() + " has " + quote(cell);
        } else if (point.isEmpty() && cell.indexOf('.') >= 0 && NumberText.isPlain(cell)) {
          point = "line " + row.line() + " has " + quote(cell);
        }
      }
    }
    if (!comma.isEmpty() && !point.isEmpty()) {
      throw new IllegalArgumentException(
          (comma + " and " + point)
              + ", so either could mark thousands; write every number with a point only");
    }
  }

  /** Returns a column's cells, with any decimal commas turned into points. */
  public List<String> values(int column) {
    return withPoints(
        rows.stream().map(row -> new Row(row.line(), List.of(row.cell(column)))).toList());
  }

  /** Returns a row's cells, with any decimal commas turned into points. */
  public List<String> values(Row row) {
    return withPoints(List.of(row));
  }

  private List<String> withPoints(List<Row> part) {
    List<String> values = new ArrayList<>();
    String comma = "";
    boolean point = false;
    // Semicolons are the mark of a locale with decimal commas.
    boolean surelyDecimal = delimiter == Delimiter.SEMICOLON;
    for (Row row : part) {
      for (String cell : row.cells()) {
        boolean decimalComma = NumberText.hasDecimalComma(cell);
        if (decimalComma) {
          comma = comma.isEmpty() ? "line " + row.line() + ": the comma in " + quote(cell) : comma;
          surelyDecimal |= !cell.matches("[+-]?[1-9]\\d{0,2},\\d{3}");
        }
        point |= cell.indexOf('.') >= 0;
        values.add(decimalComma ? cell.replace(',', '.') : cell);
      }
    }
    if (!comma.isEmpty() && (point || !surelyDecimal)) {
      throw new IllegalArgumentException(
          comma + " could mark decimals or thousands; write every number with a point only");
    }
    return values;
  }
}
