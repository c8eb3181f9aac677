package org.silverpep.internal.input.binary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.Numbers;
import org.silverpep.internal.io.Table.Row;
import org.silverpep.internal.io.TextInput;

/** Reads the sheets of an Excel workbook. A formula gives the value that was saved with it. */
final class Xlsx {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");
  private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");

  /** A sum or a mean down one column. */
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:SUM|AVERAGE)\\(\\$?([A-Z]++)\\$?\\d++:\\$?\\1\\$?\\d++\\)|SUBTOTAL\\(.*\\)");

  private Xlsx() {}

  static List<Block> read(Path file, Budget budget, Notes notes) throws IOException {
    List<Block> blocks = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        List<Row> rows = rows(sheet, budget);
        if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(Xlsx::mayBeNumber)) {
          blocks.add(new Block.Sheet(sheet.getName(), rows));
        } else if (!rows.isEmpty()) {
          notes.say(
              "skipped the sheet " + Messages.quote(sheet.getName()) + ", which has no numbers");
        }
      }
    }
    return blocks;
  }

  private static boolean mayBeNumber(String cell) {
    return cell.matches("[-+=]?[.,]?\\d\\S*+|=\\w++\\(.*");
  }

  private static List<Row> rows(Sheet sheet, Budget budget) throws IOException {
    List<Row> rows = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
      for (var iterator = stored.iterator(); iterator.hasNext(); ) {
        var row = iterator.next();
        List<String> cells = new ArrayList<>(row.stream().map(Xlsx::text).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          budget.cells(cells.size());
          rows.add(new Row(row.getRowNum(), cells));
          totals.add(
              row.stream().map(Xlsx::total).filter(f -> !f.isEmpty()).findFirst().orElse(""));
        }
      }
    }
    // A total needs no label. A running sum has such a formula in the row above too.
    int last = rows.size() - 1;
    if (last > 0 && !totals.get(last).isEmpty() && totals.get(last - 1).isEmpty()) {
      List<String> cells = rows.get(last).cells();
      int column = cells.size() - 1;
      while (column > 0 && !Numbers.isPlain(cells.get(column))) {
        column--;
      }
      cells.set(column, totals.get(last));
    }
    return rows;
  }

  /** Returns the cell's formula if that totals the cell's own column. */
  private static String total(@Nullable Cell cell) {
    if (cell == null || cell.getFormula() == null) {
      return "";
    }
    var formula = TOTAL.matcher(cell.getFormula());
    boolean own =
        formula.matches()
            && (formula.group(1) == null
                || cell.getAddress().toString().matches(formula.group(1) + "\\d++"));
    return own ? "=" + cell.getFormula() : "";
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
    if (raw.isEmpty() && cell.getFormula() != null) {
      return cell.getValue() instanceof String ? "" : "=" + cell.getFormula();
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    // In many locales Excel turns a typed 1.5 into the first of May, and stores a count of days.
    if (cell.getType() == CellType.NUMBER && isDate(cell)) {
      return cell.asDate().toLocalDate() + " (a date)";
    }
    String text = cell.getValue() instanceof String string ? string : raw;
    return Messages.oneLine(TextInput.normalize(text)).strip();
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    // The formats 14 to 22 are the built-in dates and times.
    return (id != null && id >= 14 && id <= 22)
        || (format != null
            && DATE.matcher(LITERALS.matcher(format).replaceAll("")).find()
            && !format.contains("Standard"));
  }
}
