package org.silverpep.simulation;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Table;
import org.silverpep.internal.io.TableReader;

/** Reads samples from a table: one column is the target, and the others are features. */
final class TableData {
  private static final TableReader READER = new TableReader(4_000_000, cell -> false);
  private static final Set<String> TARGET_NAMES =
      Set.of("y", "target", "label", "class", "response", "outcome");
  private static final Set<String> ROW_NAMES = Set.of("", "id", "index", "unnamed0", "rownames");

  private final Table table;
  private final List<String> notes = new ArrayList<>();

  private TableData(Table table) {
    this.table = table;
  }

  static Dataset read(String text, @Nullable String target, @Nullable List<String> ignored) {
    return new TableData(READER.read(text)).dataset(target, ignored);
  }

  private Dataset dataset(@Nullable String targetName, @Nullable List<String> ignored) {
    requireClearLayout();
    int target = targetName == null ? namedTarget() : column("--target", targetName);
    notes.add("the target is column " + table.label(target));
    Set<Integer> skipped = new TreeSet<>();
    if (ignored != null) {
      ignored.forEach(name -> skipped.add(column("--ignore", name)));
    } else if (target != 0 && startsWithIndex()) {
      notes.add("column " + table.label(0) + " is left out as an index");
      skipped.add(0);
    }
    skipped.remove(target);
    int[] features =
        IntStream.range(0, table.width())
            .filter(c -> c != target && !skipped.contains(c) && !isSpacer(c))
            .toArray();
    if (features.length == 0) {
      throw new IllegalArgumentException("it has no column of features beside the target");
    }
    table.requireOneDecimalMark(c -> !skipped.contains(c));
    double[][] columns = new double[features.length][];
    for (int j = 0; j < features.length; j++) {
      columns[j] = numbers(features[j], ", or leave the column out with --ignore");
    }
    return new Dataset(SparseMatrix.of(columns).transpose(), targets(target), notes);
  }

  private void requireClearLayout() {
    Table.Row first = table.rows().get(0);
    if (table.commasAreAmbiguous()) {
      throw new IllegalArgumentException(
          "line " + first.line() + ": the comma could mark decimals or columns; add a header");
    }
    // pandas heads unnamed columns 0,1,2.
    int numbered = Math.max(3, table.width() - 1);
    if (table.header().isEmpty()
        && IntStream.range(0, numbered).allMatch(c -> first.cell(c).equals(Integer.toString(c)))) {
      throw new IllegalArgumentException(
          "line " + first.line() + " could be a header or data; give a header of words");
    }
    table.requireRectangular();
  }

  private int column(String flag, String name) {
    try {
      return table.column(name);
    } catch (IllegalArgumentException e) {
      throw Messages.at(flag, e);
    }
  }

  private int namedTarget() {
    int[] named =
        IntStream.range(0, table.width())
            .filter(c -> TARGET_NAMES.contains(table.key(c)))
            .toArray();
    if (named.length != 1) {
      throw new IllegalArgumentException(
          "it is not clear which column is the target; give --target with a number from 1 to "
              + table.width()
              + (table.header().isEmpty()
                  ? ""
                  : " or a name from " + quote(String.join(", ", table.header()))));
    }
    return named[0];
  }

  private boolean isSpacer(int column) {
    return table.key(column).isEmpty()
        && table.rows().stream().allMatch(row -> row.cell(column).isEmpty());
  }

  private boolean startsWithIndex() {
    if (!table.header().isEmpty() && ROW_NAMES.contains(table.key(0))) {
      return true;
    }
    boolean counts = table.indexBreak(0).isEmpty();
    if (counts && !table.hasIndexName(0) && table.rows().size() > 2) {
      throw new IllegalArgumentException(
          "column "
              + table.label(0)
              + " counts the rows, so it could be an index or a feature;"
              + " give --ignore 1 or --ignore none");
    }
    return counts && table.hasIndexName(0);
  }

  /** Two words, such as yes and no, are classes. */
  private double[] targets(int column) {
    List<String> cells =
        table.values(column).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    TreeSet<String> words = new TreeSet<>(cells);
    if (words.size() != 2 || words.stream().anyMatch(w -> w.isEmpty() || READER.isValue(w))) {
      return numbers(column, ", or give a --target of exactly two words");
    }
    notes.add(quote(words.first()) + " is read as 0 and " + quote(words.last()) + " as 1");
    return cells.stream().mapToDouble(cell -> cell.equals(words.first()) ? 0 : 1).toArray();
  }

  private double[] numbers(int column, String otherFix) {
    List<String> cells = table.values(column);
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      try {
        numbers[i] = DataValues.parse(cells.get(i));
      } catch (IllegalArgumentException e) {
        String place = "line " + table.rows().get(i).line() + ", column " + table.label(column);
        throw new IllegalArgumentException(place + ": " + e.getMessage() + otherFix, e);
      }
    }
    return numbers;
  }
}
