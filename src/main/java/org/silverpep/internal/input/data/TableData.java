package org.silverpep.internal.input.data;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.TableReader;
import org.silverpep.internal.io.TextTable;

/** Reads samples from a table: one column is the target, and the others are features. */
final class TableData {
  static final int MAX_CELLS = 4_000_000;
  static final TableReader READER = new TableReader(MAX_CELLS, cell -> false);
  private static final Set<String> TARGET_NAMES =
      Set.of("y", "target", "label", "class", "response", "outcome");

  private final TextTable table;
  private final Notes notes;

  private TableData(TextTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
  }

  static Samples read(
      TextTable table, @Nullable String target, @Nullable List<String> ignored, Notes notes) {
    return new TableData(table, notes).samples(target, ignored);
  }

  private Samples samples(@Nullable String targetName, @Nullable List<String> ignored) {
    Totals.requireNoLabel(table);
    requireClearLayout();
    int target = targetName == null ? namedTarget() : column("--target", targetName);
    notes.say("the target is column " + table.label(target));
    Set<Integer> skipped = new TreeSet<>();
    boolean keepLabels = ignored != null && ignored.isEmpty();
    for (String name : ignored == null ? List.<String>of() : ignored) {
      if (name.strip().equalsIgnoreCase("none") && table.find(name).isEmpty()) {
        keepLabels = true;
      } else {
        skipped.add(column("--ignore", name));
      }
    }
    skipped.remove(target);
    if (!keepLabels) {
      leaveOutLabels(target, skipped, ignored == null ? List.of() : ignored);
    }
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
    double[] targets = targets(target);
    List<double[]> summed = new ArrayList<>(List.of(columns));
    summed.add(targets);
    Totals.requireNoSum(table, summed);
    return Samples.of(columns, targets);
  }

  private void leaveOutLabels(int target, Set<Integer> skipped, List<String> ignored) {
    boolean leading = true;
    for (int c = 0; c < table.width(); c++) {
      if (c != target && !skipped.contains(c) && !isSpacer(c)) {
        RowLabels.Role role = RowLabels.of(table, c, leading);
        String column = "column " + table.label(c);
        switch (role) {
          case LABEL -> {
            notes.say(column + " is left out as an index or an id");
            skipped.add(c);
          }
          case DOUBTFUL -> {
            String others = ignored.isEmpty() ? "" : "," + String.join(",", ignored);
            throw new IllegalArgumentException(
                (column + " looks like row numbers or ids, so it could be an index or a feature;")
                    + (" give --ignore " + table.argument(c) + others + " to leave it out,")
                    + (" or --ignore none" + others + " to keep it"));
          }
          case RISING ->
              notes.say(
                  column
                      + " is taken as a feature, though it rises as ids do; --ignore leaves it out");
          case FEATURE -> {}
        }
        leading &= role == RowLabels.Role.LABEL;
      }
    }
  }

  private void requireClearLayout() {
    TextTable.Row first = table.rows().get(0);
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
      throw new IllegalArgumentException(flag + ": " + e.getMessage() + whyNoNames(), e);
    }
  }

  private int namedTarget() {
    int[] named =
        IntStream.range(0, table.width())
            .filter(c -> TARGET_NAMES.contains(table.key(c)))
            .toArray();
    if (named.length != 1) {
      throw new IllegalArgumentException(
          "it is not clear which column is the target; give --target with "
              + table.choices()
              + whyNoNames());
    }
    return named[0];
  }

  /** Says what became of the lines above the data, one of which may be meant as the header. */
  private String whyNoNames() {
    return table.header().isEmpty() ? Messages.aside(notes.sentences()) : "";
  }

  private boolean isSpacer(int column) {
    return table.key(column).isEmpty()
        && table.rows().stream().allMatch(row -> row.cell(column).isEmpty());
  }

  /** Two words, such as yes and no, are classes. */
  private double[] targets(int column) {
    List<String> cells =
        table.values(column).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    TreeSet<String> words = new TreeSet<>(cells);
    if (words.size() != 2 || words.stream().anyMatch(w -> w.isEmpty() || READER.isValue(w))) {
      return numbers(column, ", or give a --target of exactly two words");
    }
    notes.say(quote(words.first()) + " is read as 0 and " + quote(words.last()) + " as 1");
    return cells.stream().mapToDouble(cell -> cell.equals(words.first()) ? 0 : 1).toArray();
  }

  private double[] numbers(int column, String otherFix) {
    List<String> cells = table.values(column);
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      try {
        numbers[i] = DataValues.parse(cells.get(i));
      } catch (IllegalArgumentException e) {
        boolean words = cells.stream().noneMatch(NumberText::isPlain);
        String place = "line " + table.rows().get(i).line() + ", column " + table.label(column);
        throw new IllegalArgumentException(
            place + ": " + e.getMessage() + (words ? otherFix : ""), e);
      }
    }
    return numbers;
  }
}
