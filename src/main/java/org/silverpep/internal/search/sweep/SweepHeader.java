package org.silverpep.internal.search.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.NumberText;

/**
 * The first line of a sweep's file, and the form of the lines below it. The name of the last
 * column, which is otherwise empty, says what was swept: the file stays plain CSV, and explains
 * itself whichever rows it holds.
 *
 * @param points the size of the whole grid
 * @param question all that the rows depend on, as items separated by "; "
 */
record SweepHeader(List<String> names, int points, Shard shard, String question) {
  private static final int VERSION = 1;
  private static final Pattern VERSIONED = Pattern.compile("pep-sweep v(\\d{1,9}); (.*)");
  private static final Pattern DEFINITION =
      Pattern.compile("points=(\\d{1,9}); shard=(\\d{1,9})/(\\d{1,9}); (.*)");
  private static final CSVFormat CSV = CSVFormat.RFC4180;

  static SweepHeader parse(String line) {
    List<String> cells = cells(line.startsWith("\uFEFF") ? line.substring(1) : line);
    int count = cells.size() - SweepLine.COLUMNS.size() - 1;
    Matcher versioned = VERSIONED.matcher(count < 0 ? "" : cells.get(cells.size() - 1));
    if (versioned.matches() && Integer.parseInt(versioned.group(1)) != VERSION) {
      throw new IllegalArgumentException(
          "this sweep has format version " + versioned.group(1) + "; upgrade silverpep to read it");
    }
    Matcher parts = DEFINITION.matcher(versioned.matches() ? versioned.group(2) : "");
    if (!parts.matches()
        || !cells.subList(count, cells.size() - 1).equals(SweepLine.COLUMNS)
        || Integer.parseInt(parts.group(1)) > GridAxis.MOST_POINTS) {
      throw new IllegalArgumentException(
          "this is not the header that 'pep sweep -o' writes; give a sweep's file as it was saved");
    }
    Shard shard = new Shard(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    return new SweepHeader(
        List.copyOf(cells.subList(0, count)),
        Integer.parseInt(parts.group(1)),
        shard,
        parts.group(4));
  }

  private static List<String> cells(String line) {
    try (CSVParser parser = CSVParser.parse(line, CSV)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1 ? records.get(0).toList() : List.of();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  SweepHeader whole() {
    return new SweepHeader(names, points, Shard.WHOLE, question);
  }

  /** Returns the first thing that this header says and the other does not, if there is any. */
  Optional<String> difference(SweepHeader other) {
    List<String> ours = items();
    List<String> theirs = other.items();
    for (int k = 0; k < Math.min(ours.size(), theirs.size()); k++) {
      if (!ours.get(k).equals(theirs.get(k))) {
        return Optional.of(Messages.quote(ours.get(k)) + ", not " + Messages.quote(theirs.get(k)));
      }
    }
    return equals(other) ? Optional.empty() : Optional.of("other parameters");
  }

  private List<String> items() {
    // A header names the iterate only if it is not the last.
    String whole = question.replaceFirst("^((?:[^;]*; ){4})L=", "$1iterate=last; L=");
    return List.of(("shard=" + shard + "; " + whole).split("; ", -1));
  }

  String line() {
    List<String> cells = new ArrayList<>(names);
    cells.addAll(SweepLine.COLUMNS);
    cells.add(
        "pep-sweep v" + VERSION + "; points=" + points + "; shard=" + shard + "; " + question);
    return CSV.format(cells.toArray()) + "\n";
  }

  static String line(SweepLine row) {
    StringBuilder line = new StringBuilder();
    row.parameters().values().forEach(value -> line.append(GridAxis.text(value)).append(','));
    for (double bound : new double[] {row.upper(), row.lower(), row.upper()}) {
      line.append(Double.isFinite(bound) ? Double.toString(bound) : "").append(',');
    }
    String note = row.note().isEmpty() ? "" : CSV.format(Messages.inert(row.note()));
    return line + row.status() + "," + note + "," + row.point() + ",\n";
  }

  SweepLine row(String line) {
    List<String> cells = cells(line);
    int at = names.size();
    if (cells.size() != at + SweepLine.COLUMNS.size() + 1) {
      throw new IllegalArgumentException("the row does not have the header's columns");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int k = 0; k < at; k++) {
      if (cells.get(k).isEmpty()) {
        throw new IllegalArgumentException(names.get(k) + " has no value");
      }
      values.put(names.get(k), number(cells.get(k)));
    }
    double point = number(cells.get(at + 5));
    if (!(point >= 0 && point < points && point % shard.count() == shard.index())) {
      throw new IllegalArgumentException(
          "point " + Messages.quote(cells.get(at + 5)) + " is not in this sweep");
    }
    double lower = number(cells.get(at + 1));
    double upper = number(cells.get(at + 2));
    if (cells.get(at + 3).endsWith("optimal") && Double.isNaN(lower + upper)) {
      throw new IllegalArgumentException("a solved row has no bracket");
    }
    if (Double.compare(number(cells.get(at)), upper) != 0 || lower > upper) {
      throw new IllegalArgumentException("the rate conflicts with its own bracket");
    }
    if (!SweepLine.STATUSES.contains(cells.get(at + 3))) {
      throw new IllegalArgumentException(Messages.quote(cells.get(at + 3)) + " is not a status");
    }
    return new SweepLine((int) point, values, lower, upper, cells.get(at + 3), cells.get(at + 4));
  }

  private static double number(String cell) {
    if (!cell.isEmpty() && !NumberText.isPlain(cell)) {
      throw new IllegalArgumentException(Messages.quote(cell) + " is not a number");
    }
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
