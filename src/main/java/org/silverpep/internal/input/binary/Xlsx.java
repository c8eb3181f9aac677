package org.silverpep.internal.input.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.TextInput;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/** Reads the sheets of an Excel workbook. A formula gives the value that was saved with it. */
final class Xlsx {
  private static final int MOST_COLUMNS = 16_384;

  /** A sum or a mean down one column. */
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:SUM|AVERAGE)\\(\\$?([A-Z]++)\\$?\\d++:\\$?\\1\\$?\\d++\\)|SUBTOTAL\\(.*\\)");

  /** A formula whose saved value is 0, which is what some writers save for every formula. */
  private record Zero(Row row, int column, String formula) {}

  /** A formula that fills several cells, of which only the first holds it. */
  private record Spill(String formula, int firstColumn, int lastColumn, int lastRow) {}

  private final Workbook book;
  private final Budget budget;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> hiddenRows = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet filledColumns = new BitSet();
  private final BitSet calculatedColumns = new BitSet();
  private final List<Zero> zeros = new ArrayList<>();
  private final List<Spill> spills = new ArrayList<>();
  private final Map<String, String> sharedFormulas = new HashMap<>();

  /** By row, a formula that totals its own column. */
  private final Map<Integer, String> totals = new HashMap<>();

  private int line;
  private int column;
  private String value = "";
  private @Nullable String formula;

  private Xlsx(Workbook book, Budget budget) {
    this.book = book;
    this.budget = budget;
  }

  static List<Block> read(ZipFile zip, Budget budget, Notes notes) throws IOException {
    Workbook book = new Workbook(zip, budget);
    List<Block> blocks = new ArrayList<>();
    for (Workbook.Tab tab : book.tabs()) {
      if (zip.getEntry(tab.path()) == null) {
        throw new IOException("a sheet is absent");
      }
      String called = "the sheet " + Messages.quote(tab.name());
      try {
        Xlsx reader = new Xlsx(book, budget);
        XmlPart.read(zip, tab.path(), reader::section);
        Block.Sheet sheet = reader.sheet(tab.name());
        if (sheet.rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(Xlsx::mayBeNumber)) {
          blocks.add(sheet);
          if (tab.hidden()) {
            notes.say(called + " is hidden");
          }
        } else if (!sheet.rows().isEmpty()) {
          notes.say("skipped " + called + ", which has no numbers");
        }
      } catch (Refusal refusal) {
        blocks.add(refusal.of(tab.name()));
      }
    }
    return blocks;
  }

  private static boolean mayBeNumber(String cell) {
    return !cell.isEmpty()
        && (cell.startsWith(Cells.UNCALCULATED)
            || cell.matches(
                "[-+=\\[]?[.,]?\\d(?!.*\\p{L}{3}).*+|[-+=]?[.,]?\\d\\S*+( \\(a date\\))?|=\\w++\\(.*"));
  }

  private void section(XmlPart element) throws XMLStreamException {
    switch (element.name()) {
      case "cols" ->
          element.children(
              range -> {
                if (range.is("hidden")) {
                  hiddenColumns.set(
                      range.number("min", 1) - 1, Math.min(MOST_COLUMNS, range.number("max", 1)));
                }
              });
      case "sheetData" -> element.children(this::row);
      default -> {}
    }
  }

  private void row(XmlPart element) throws XMLStreamException {
    line = element.number("r", line + 1);
    column = -1;
    spills.removeIf(spill -> spill.lastRow() < line);
    boolean hidden = element.is("hidden");
    Row row = new Row(line, new ArrayList<>());
    element.children(
        cell -> {
          if (cell.name().equals("c")) {
            cell(cell, row);
          }
        });
    if (!row.cells().isEmpty()) {
      budget.hold(100 + 4.0 * row.cells().size());
      rows.add(row);
      if (hidden) {
        hiddenRows.add(line);
      }
    }
  }

  private void cell(XmlPart element, Row row) throws XMLStreamException {
    column = element.get("r").isEmpty() ? column + 1 : column(element.get("r"));
    String type = element.get("t");
    int style = element.number("s", 0);
    value = "";
    formula =
        spills.stream()
            .filter(spill -> spill.firstColumn() <= column && column <= spill.lastColumn())
            .map(Spill::formula)
            .findFirst()
            .orElse(null);
    element.children(this::content);
    String text = text(type, style);
    if (formula != null) {
      text = withFormula(formula, text, type, row);
    }
    if (text.isEmpty()) {
      return;
    }
    filledColumns.set(column);
    if (!budget.fits((rows.size() + 1.0) * width())) {
      throw budget.tooManyCells(
          "with row "
              + line
              + " and column "
              + TextTable.letters(filledColumns.length() - 1)
              + " it is");
    }
    budget.hold(48.0 + text.length());
    row.cells().addAll(Collections.nCopies(column - row.cells().size(), ""));
    row.cells().add(text);
  }

  private void content(XmlPart element) throws XMLStreamException {
    switch (element.name()) {
      case "v" -> value = element.text();
      case "is" -> value = element.richText();
      case "f" -> {
        String kind = element.get("t");
        String index = element.get("si");
        String last = element.get("ref").replaceFirst(".*:", "");
        String written = element.text();
        formula =
            kind.equals("shared") ? sharedFormulas.computeIfAbsent(index, key -> written) : written;
        if (kind.equals("array") && !last.isEmpty()) {
          spills.add(
              new Spill(
                  written, column, column(last), Integer.parseInt(last.replaceAll("\\D", ""))));
        }
      }
      default -> {}
    }
  }

  private String text(String type, int style) {
    if (value.isEmpty()) {
      return "";
    }
    // In many locales Excel turns a typed 1.5 into the first of May, and stores a count of days.
    boolean days =
        (type.isEmpty() || type.equals("n")) && book.isDate(style) && NumberText.isPlain(value);
    String text =
        switch (type) {
          case "s" -> book.string(Integer.parseInt(value.strip()));
          case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
          case "d" -> value.replaceFirst("(?<=\\d)T.*", "") + " (a date)";
          default -> days ? book.date(Double.parseDouble(value)) + " (a date)" : value;
        };
    return Messages.oneLine(TextInput.normalize(text)).strip();
  }

  /** Takes note of the cell's formula, and returns the cell's text. */
  private String withFormula(String written, String text, String type, Row row) {
    var total = TOTAL.matcher(written);
    if (total.matches() && (total.group(1) == null || column(total.group(1)) == column)) {
      totals.putIfAbsent(line, "=" + written);
    }
    if (text.isEmpty()) {
      return type.equals("str") && !book.awaitsCalculation() ? "" : uncalculated(written);
    }
    if (text.equals("0")) {
      zeros.add(new Zero(row, column, written));
    } else {
      calculatedColumns.set(column);
    }
    return text;
  }

  private static String uncalculated(String formula) {
    return Cells.UNCALCULATED + "=" + Messages.oneLine(formula);
  }

  /** Returns the column, from 0, of an address such as C7. */
  private static int column(String address) {
    int number = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      number = 26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
      if (number > MOST_COLUMNS) {
        throw new IllegalStateException("no sheet has the cell " + address);
      }
    }
    return number - 1;
  }

  private int width() {
    return filledColumns.length() - Math.max(0, filledColumns.nextSetBit(0));
  }

  private Block.Sheet sheet(String name) {
    budget.cells(rows.size(), width());
    List<String> remarks = new ArrayList<>();
    markZeros(remarks);
    markTotal();
    if (!hiddenRows.isEmpty()) {
      remarks.add(hidden("row", Notes.ranges(hiddenRows), hiddenRows.size()));
    }
    hiddenColumns.and(filledColumns);
    if (!hiddenColumns.isEmpty()) {
      List<String> letters = hiddenColumns.stream().mapToObj(TextTable::letters).toList();
      remarks.add(hidden("column", Messages.names(letters), letters.size()));
    }
    return new Block.Sheet(name, rows, remarks);
  }

  private static String hidden(String kind, String which, int count) {
    return kind
        + (count == 1 ? " " + which + " is" : "s " + which + " are")
        + " hidden, and read like any other";
  }

  /**
   * In a workbook that awaits calculation, a formula's 0 is no value, unless its writer gave values
   * to other formulas of that column. Zeros that may still be stand-ins get a remark.
   */
  private void markZeros(List<String> remarks) {
    List<Integer> doubtful = new ArrayList<>();
    for (Zero zero : zeros) {
      if (book.awaitsCalculation() && !calculatedColumns.get(zero.column())) {
        zero.row().cells().set(zero.column(), uncalculated(zero.formula()));
      } else if (book.awaitsCalculation() || calculatedColumns.isEmpty()) {
        doubtful.add(zero.row().line());
      }
    }
    if (!doubtful.isEmpty()) {
      List<Integer> lines = doubtful.stream().distinct().toList();
      remarks.add(
          "the formulas saved as 0 in row"
              + (lines.size() > 1 ? "s " : " ")
              + Notes.ranges(lines)
              + " may never have been calculated");
    }
  }

  /** A total needs no label. A running sum has such a formula in the row above too. */
  private void markTotal() {
    int last = rows.size() - 1;
    String total = last > 0 ? totals.get(rows.get(last).line()) : null;
    if (total != null && !totals.containsKey(rows.get(last - 1).line())) {
      List<String> cells = rows.get(last).cells();
      int place = cells.size() - 1;
      while (place > 0
          && !NumberText.isPlain(cells.get(place))
          && !cells.get(place).startsWith(Cells.UNCALCULATED)) {
        place--;
      }
      cells.set(place, total);
    }
  }
}
