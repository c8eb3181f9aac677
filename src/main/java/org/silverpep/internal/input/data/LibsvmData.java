package org.silverpep.internal.input.data;

import static org.silverpep.internal.io.Messages.quote;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;

/** Reads lines of the form {@code target index:value index:value ...}. */
final class LibsvmData {
  private static final int MAX_ENTRIES = 10_000_000;
  private static final Pattern SAMPLE =
      Pattern.compile(
          "^[ \\t]*+[+-]?[\\d.][\\d.,eE+-]*+[ \\t]++(?:qid|\\d++):[^\\s:;,]*+(?:,\\d++)?+(?!\\S)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final Pattern PAIR = Pattern.compile("(\\d{1,9}|(?i:qid)):(.*)");

  private final DoubleStream.Builder targets = DoubleStream.builder();
  private final IntStream.Builder starts = IntStream.builder().add(0);
  private final IntStream.Builder indices = IntStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private int nonZeros;

  private LibsvmData() {}

  static boolean recognises(String text) {
    return text.indexOf(':') >= 0 && SAMPLE.matcher(text).find();
  }

  static Samples read(String text, Notes notes) {
    if (text.chars().filter(c -> c == ':' || c == '\n').count() > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "its lines and entries are past the limit of " + MAX_ENTRIES + "; give a smaller file");
    }
    LibsvmData data = new LibsvmData();
    Iterator<String> lines = Comments.of(text, notes).code().lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        data.add(lines.next());
      } catch (IllegalArgumentException e) {
        throw Messages.at("line " + number, e);
      }
    }
    return data.build();
  }

  private void add(String line) {
    Matcher words = WORD.matcher(line);
    if (!words.find()) {
      return;
    }
    targets.add(DataValues.parse(words.group()));
    Set<Integer> seen = new HashSet<>();
    while (words.find()) {
      Matcher pair = PAIR.matcher(words.group());
      if (!pair.matches()) {
        throw new IllegalArgumentException(
            quote(words.group()) + " is not INDEX:VALUE with an index of at most 9 digits");
      }
      double value = DataValues.parse(pair.group(2));
      if (pair.group(1).equalsIgnoreCase("qid")) {
        continue;
      }
      int index = Integer.parseInt(pair.group(1));
      if (!seen.add(index)) {
        throw new IllegalArgumentException("index " + index + " comes twice; give it once");
      }
      if (value != 0) {
        indices.add(index);
        values.add(value);
        nonZeros++;
      }
    }
    starts.add(nonZeros);
  }

  /** Unused indices get no column, so memory follows the non-zeros and not the largest index. */
  private Samples build() {
    int[] columns = indices.build().toArray();
    int[] used = Arrays.stream(columns).sorted().distinct().toArray();
    Arrays.setAll(columns, k -> Arrays.binarySearch(used, columns[k]));
    return new Samples(
        used.length,
        starts.build().toArray(),
        columns,
        values.build().toArray(),
        targets.build().toArray());
  }
}
