package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.binary.BinaryFile;
import org.silverpep.internal.input.binary.Block;
import org.silverpep.internal.input.method.MatrixJson;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.QuotedCells;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/**
 * The lower-triangular matrix in a file of any kind.
 *
 * @param n the number of rows
 * @param entries those up to the diagonal, row after row; they may still have parameters
 * @param notes what was chosen and skipped, each with the name of the file
 */
public record MatrixFile(int n, StepList entries, List<String> notes) {
  /** Julia prints a dot for a zero that is not stored. */
  private static final Pattern DOT = Pattern.compile("(?<!\\S)[⋅·](?!\\S)");

  private static final Pattern CONSTRUCTOR =
      Pattern.compile(
          "\\b(?:LowerTriangular|Matrix|(?:np|numpy)\\.(?:matrix|tril)|tril|matrix)\\((?=\\s*+\\[)");
  private static final Pattern TRANSPOSED = Pattern.compile("\\d\\s*+]\\.?'");

  /** Reads a file; {@code wanted} names the matrix, if there are several. */
  public static MatrixFile read(Input input, @Nullable String wanted) {
    Notes notes = new Notes();
    boolean binary = false;
    try {
      Optional<List<Block>> blocks = BinaryFile.read(input, wanted, TableSteps.MAX_CELLS, notes);
      binary = blocks.isPresent();
      List<Entry> entries =
          binary
              ? ScheduleFile.pick(
                  blocks.get(), wanted, notes, (block, rest) -> fromBlock(block, notes))
              : fromText(input.text(), wanted, notes);
      int n = (int) Math.sqrt(2.0 * entries.size()); // There are n (n + 1) / 2 entries.
      return new MatrixFile(
          n, new StepList(entries, true, true), ScheduleFile.sentences(input, notes, binary));
    } catch (IllegalArgumentException e) {
      throw Messages.at(input.name(), binary ? Messages.inRows(e) : e);
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted(input.name(), e);
    }
  }

  /** Returns the rows, each up to its diagonal. */
  public double[][] evaluate(Map<String, Double> values) {
    double[] all = entries.evaluate(values);
    return IntStream.range(0, n)
        .mapToObj(t -> Arrays.copyOfRange(all, t * (t + 1) / 2, (t + 1) * (t + 2) / 2))
        .toArray(double[][]::new);
  }

  private static List<Entry> fromBlock(Block block, Notes notes) {
    if (block instanceof Block.Matrix array) {
      requireSize(array.height());
      return triangle(TextTable.of(array.header(), array.rows()), notes);
    }
    if (block instanceof Block.Sheet sheet) {
      sheet.remarks().forEach(notes::say);
      return triangle(TableSteps.READER.readSheet(sheet.rows(), notes), notes);
    }
    throw ((Block.Unread) block).refusal();
  }

  private static List<Entry> fromText(String text, @Nullable String wanted, Notes notes) {
    String plain = CONSTRUCTOR.matcher(DOT.matcher(text).replaceAll("0")).replaceAll("array(");
    Comments comments = Comments.of(QuotedCells.onOneLine(Sections.withOctaveNames(plain)), notes);
    if (comments.code().isBlank()) {
      throw new IllegalArgumentException(
          "the matrix is empty; give at least one row" + Messages.aside(notes.sentences()));
    }
    if (ScheduleFile.isJson(comments.code())) {
      return fromJson(JsonTree.parse(comments.code()), wanted, notes);
    }
    if (TRANSPOSED.matcher(comments.code()).find()) {
      throw new IllegalArgumentException(
          "a matrix is transposed, and code is not run; write one row for each step");
    }
    return Choice.pick(
        Sections.of(comments, wanted, notes, (part, rest) -> fromPart(part, rest, notes)),
        wanted,
        notes);
  }

  private static List<Entry> fromPart(Comments part, @Nullable String wanted, Notes notes) {
    String code = new Console(part.code(), notes).text();
    return Script.entries(
            code, wanted, notes, (body, line) -> triangle(bracketed(body, line), notes))
        .orElseGet(
            () -> triangle(TableSteps.READER.read(new Comments(code, part.lines()), notes), notes));
  }

  /**
   * Returns the rows of [[a], [b, c]], or of [a 0; b c], where a line end may stand for the ';'.
   */
  private static TextTable bracketed(String body, int firstLine) {
    ListSyntax.requireShallow(body);
    String content = ListSyntax.content(body);
    while (ListSyntax.isBracketed(content)) {
      content = ListSyntax.content(content);
    }
    int line = firstLine + Messages.lineEnds(body.substring(0, body.indexOf(content)));
    List<Entry> parts = ListSyntax.items(content, line, true);
    if (!parts.stream().allMatch(part -> ListSyntax.isBracketed(part.text()))) {
      parts = new ArrayList<>();
      for (String written : content.split("\n", -1)) {
        for (String row : written.split(";", -1)) {
          if (!row.isBlank()) {
            parts.add(new Entry(row, line));
          }
        }
        line++;
      }
    }
    return TextTable.of(
        List.of(), parts.stream().map(part -> Matrices.row(part.text(), part.line())).toList());
  }

  private static List<Entry> fromJson(JsonTree node, @Nullable String wanted, Notes notes) {
    if (node.shape() == JsonTree.Shape.ARRAY && !node.holdsOnly(JsonTree.Shape.OBJECT)) {
      List<Row> rows = new ArrayList<>();
      for (JsonTree row : node.items()) {
        List<JsonTree> cells = row.shape() == JsonTree.Shape.SCALAR ? List.of(row) : row.items();
        rows.add(new Row(row.line(), cells.stream().map(JsonTree::text).toList()));
      }
      return triangle(TextTable.of(List.of(), rows), notes);
    }
    Optional<TextTable> table = JsonSteps.table(node, notes);
    if (table.isPresent()) {
      return triangle(table.get(), notes);
    }
    List<Choice> choices =
        node.items().stream()
            .filter(item -> item.items().stream().anyMatch(row -> !row.items().isEmpty()))
            .map(item -> new Choice(item.key(), item.line(), rest -> fromJson(item, rest, notes)))
            .toList();
    if (choices.isEmpty()) {
      throw new IllegalArgumentException(
          "the JSON has no array of rows, such as [[1.5], [0.2, 1.8]]");
    }
    if (choices.size() == 1 && node.items().size() > 1) {
      notes.say("read " + Messages.quote(choices.get(0).name()));
    }
    return Choice.pick(choices, wanted, notes);
  }

  /** Tells whether a table of several rows would be read as a matrix of numbers. */
  static boolean isTriangle(TextTable table) {
    try {
      List<Entry> entries = triangle(table, new Notes());
      return entries.size() > 1
          && entries.stream().allMatch(entry -> NumberText.isPlain(entry.text()))
          && (entries.size() > 3 || Double.parseDouble(entries.get(0).text()) != 0);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isNothing(String cell) {
    return cell.isEmpty()
        || DOT.matcher(cell).matches()
        || (NumberText.isPlain(cell) && Double.parseDouble(cell) == 0);
  }

  /** Returns the entries up to the diagonal, and refuses any but zeros beyond it. */
  private static List<Entry> triangle(TextTable whole, Notes notes) {
    TextTable table = withoutColumnNumbers(whole, notes);
    int n = table.rows().size();
    requireSize(n);
    int width = table.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int margin = width == n + 1 && hasRowLabels(table) ? 1 : 0;
    if (margin > 0) {
      notes.say("skipped the first column, which labels the rows");
    }
    if (width - margin != n) {
      throw new IllegalArgumentException(
          ("the table is " + n + " by " + (width - margin) + ", but a step matrix is square")
              + " and lower triangular, with one row for each step");
    }
    table.requireOneDecimalMark(column -> column >= margin);
    List<Entry> entries = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Row row = table.rows().get(t);
      List<String> cells = table.values(row);
      for (int j = 0; j <= t || j + margin < cells.size(); j++) {
        String cell = j + margin < cells.size() ? cells.get(j + margin) : "";
        String place = "line " + row.line() + ": the entry (" + (t + 1) + ", " + (j + 1) + ") is ";
        if (j <= t && cell.isEmpty()) {
          throw new IllegalArgumentException(place + "missing; write 0 if that is meant");
        } else if (j <= t) {
          entries.add(new Entry(cell, row.line()));
        } else if (!isNothing(cell)) {
          throw new IllegalArgumentException(
              (place + Messages.quote(cell) + ", but a step matrix is lower triangular, as no step")
                  + " can use a later gradient; transpose it if its columns are the steps");
        }
      }
    }
    return entries;
  }

  /** pandas heads the columns 0, 1, 2, which is no first row of a triangle. */
  private static TextTable withoutColumnNumbers(TextTable table, Notes notes) {
    List<Row> rows = table.rows();
    if (rows.size() < 3) {
      return table;
    }
    List<String> first = rows.get(0).cells();
    if (first.size() != rows.size() - 1
        || !IntStream.range(0, first.size()).allMatch(c -> first.get(c).equals("" + c))) {
      return table;
    }
    notes.skip(rows.get(0).line(), Notes.Kind.HEADER, String.join(",", first));
    return table.with(rows.subList(1, rows.size()));
  }

  private static boolean hasRowLabels(TextTable table) {
    return (table.indexBreak(0).isEmpty() && (table.rows().size() > 1 || table.hasIndexName(0)))
        || table.rows().stream().noneMatch(row -> TableSteps.READER.isValue(row.cell(0)));
  }

  private static void requireSize(int rows) {
    if (rows < 1 || rows > MatrixJson.MOST) {
      throw new IllegalArgumentException(
          "the matrix has " + rows + " rows, but must have between 1 and " + MatrixJson.MOST);
    }
  }
}
