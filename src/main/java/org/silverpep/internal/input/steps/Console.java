package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.Notes.Kind;
import org.silverpep.internal.io.Titles;

/** What consoles print around a vector. Where that tells its length, the steps must agree. */
final class Console {
  /** The type and size that Julia, MATLAB and pandas print on a line of their own. */
  private static final Pattern SIZE =
      Pattern.compile(
          "(?<length>\\d{1,9})-element .*:"
              + "|\\[?(?<rows>\\d{1,9})(?:[×x]| rows x )(?<columns>\\d{1,9}) \\p{L}.*"
              + "|(?:Name: .*?)?(?:Length: (?<count>\\d{1,9}), )?dtype: \\w++");

  /** R's {@code str}, and the shape that NumPy adds to a print. */
  private static final Pattern STRUCTURE = Pattern.compile(" *+(?:num|int) \\[1:(\\d{1,9})] ");

  private static final Pattern OMITTED = Pattern.compile("\\[ reached .*omitted.*");

  /** MATLAB and Octave print a common factor above a vector. */
  private static final Pattern FACTOR =
      Pattern.compile("1(?:\\.0++)?e[+-]\\d++ +\\*|Common scale factor.*");

  private static final Pattern COLUMNS =
      Pattern.compile("Columns? (\\d{1,9})(?: (?:through|and|to) (\\d{1,9}))?:?");
  private static final Pattern POSITION = Pattern.compile("\\[(\\d{1,9})] ++(?=[^\\s=])");
  private static final Pattern MATRIX_HEAD = Pattern.compile("(?:\\[,\\d++] *+)++");
  private static final Pattern MATRIX_ROW = Pattern.compile("\\[(\\d++),] ++");
  private static final Pattern BULLET = Pattern.compile("\\s*+[-*•] ++(?=\\d)");

  private final List<String> lines;
  private final Notes notes;
  private int statedLength = -1;
  private int statedAt;

  Console(String text, Notes notes) {
    this.notes = notes;
    lines = new ArrayList<>(text.lines().toList());
    boolean oneRow = !text.contains("[2,]");
    boolean bullets = lines.stream().allMatch(l -> l.isBlank() || BULLET.matcher(l).lookingAt());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      Matcher size = SIZE.matcher(line);
      Matcher structure = STRUCTURE.matcher(line);
      Matcher row = MATRIX_ROW.matcher(line);
      if (OMITTED.matcher(line).matches()) {
        throw Messages.at(i + 1, Cells.cutShort("at " + quote(line)));
      } else if (FACTOR.matcher(line).matches()) {
        throw error(i, "the numbers below are rounded and scaled; print them with mat2str");
      } else if (size.matches() || MATRIX_HEAD.matcher(line).matches()) {
        if (size.matches()) {
          state(i, length(size));
        }
        notes.skip(i + 1, Kind.LAYOUT, line);
        lines.set(i, "");
      } else if (structure.lookingAt()) {
        state(i, Integer.parseInt(structure.group(1)));
        lines.set(i, line.substring(structure.end()));
      } else if (row.lookingAt()) {
        lines.set(i, (oneRow ? "[0] " : row.group(1) + " ") + line.substring(row.end()));
      } else if (bullets) {
        lines.set(i, BULLET.matcher(line).replaceFirst(""));
      }
    }
  }

  /** Returns the length that a line states, or -1 if it is that of a table or states none. */
  private static int length(Matcher size) {
    if (size.group("rows") == null) {
      String length = size.group("length") != null ? size.group("length") : size.group("count");
      return length == null ? -1 : Integer.parseInt(length);
    }
    int rows = Integer.parseInt(size.group("rows"));
    int columns = Integer.parseInt(size.group("columns"));
    boolean frame = size.group().matches(".*(?:columns]|DataFrame|table)");
    return frame || columns == 1 ? rows : rows == 1 ? columns : -1;
  }

  private void state(int index, int length) {
    if (statedAt > 0) {
      throw error(index, "a second print starts here; keep one schedule in the file");
    }
    statedAt = index + 1;
    statedLength = length;
  }

  /** Returns the text without the lines that only describe the vector. */
  String text() {
    return String.join("\n", lines);
  }

  void requireStatedLength(int length) {
    if (statedLength > length) {
      throw Messages.at(
          statedAt, Cells.cutShort("at " + length + " of " + statedLength + " steps"));
    }
    if (statedLength >= 0 && statedLength < length) {
      throw error(statedAt - 1, "this states " + statedLength + " steps, but there are " + length);
    }
  }

  /** Returns the steps if R or MATLAB has wrapped them, giving the position of each line. */
  Optional<List<Entry>> wrappedVector() {
    if (lines.stream()
        .map(String::strip)
        .noneMatch(line -> COLUMNS.matcher(line).matches() || POSITION.matcher(line).lookingAt())) {
      return Optional.empty();
    }
    List<Entry> entries = new ArrayList<>();
    int due = 0;
    int dueAt = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      Matcher columns = COLUMNS.matcher(line);
      Matcher position = POSITION.matcher(line);
      if (line.isEmpty()) {
        continue;
      }
      if (columns.matches()) {
        requirePosition(i, Integer.parseInt(columns.group(1)), entries.size());
        due = Integer.parseInt(columns.group(columns.group(2) == null ? 1 : 2));
        dueAt = i;
        notes.skip(i + 1, Kind.LAYOUT, line);
      } else if (position.lookingAt()) {
        // 0 stands for a line of a one-row matrix, which has its positions above it.
        if (!position.group(1).equals("0")) {
          requirePosition(i, Integer.parseInt(position.group(1)), entries.size());
        }
        add(line.substring(position.end()), i, entries);
      } else if (entries.size() < due) {
        add(line, i, entries);
      } else if (entries.isEmpty() && !Titles.mightHoldValue(line)) {
        notes.skip(i + 1, Kind.TITLE, line);
      } else {
        throw error(i, quote(line) + " is no part of one printed vector; keep one row of steps");
      }
    }
    if (due > entries.size()) {
      throw Messages.at(
          dueAt + 1, Cells.cutShort("at " + entries.size() + " of " + due + " steps"));
    }
    if (due > 0 && due < entries.size()) {
      throw error(dueAt, "this states " + due + " steps, but there are " + entries.size());
    }
    return Optional.of(entries);
  }

  private static void add(String values, int index, List<Entry> entries) {
    for (String value : values.split("\\s++", -1)) {
      entries.add(new Entry(value.replace("\"", ""), index + 1));
    }
  }

  private static void requirePosition(int index, int position, int before) {
    if (position > before + 1) {
      throw Messages.at(index + 1, Cells.cutShort("between steps " + before + " and " + position));
    }
    if (position <= before) {
      throw error(
          index,
          ("this starts at step " + position + ", after " + before + " steps")
              + "; keep the print of one schedule in the file");
    }
  }

  private static IllegalArgumentException error(int index, String message) {
    return new IllegalArgumentException("line " + (index + 1) + ": " + message);
  }
}
