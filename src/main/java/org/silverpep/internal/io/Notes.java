package org.silverpep.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What a reader skipped and chose in one file, for the user to see. */
public final class Notes {
  private static final int MOST_RANGES = 6;

  /** Why a line is not data. */
  public enum Kind {
    TITLE("a title", "titles"),
    HEADER("the header", "headers"),
    COMMENT("a comment", "comments"),
    END_COMMENT("", ""),
    EMPTY("empty", "empty"),
    LAYOUT("layout", "layout"),
    CODE("code", "code");

    private final String one;
    private final String several;

    Kind(String one, String several) {
      this.one = one;
      this.several = several;
    }
  }

  private record Skip(Kind kind, String text) {}

  private final NavigableMap<Integer, Skip> skips = new TreeMap<>();
  private final List<String> choices = new ArrayList<>();

  /** Records that a line was skipped. A line keeps its first reason, unless it is the header. */
  public void skip(int line, Kind kind, String text) {
    if (kind == Kind.HEADER || !skips.containsKey(line)) {
      skips.put(line, new Skip(kind, text.strip()));
    }
  }

  /** Tells whether a line has been skipped. */
  public boolean skipped(int line) {
    return skips.containsKey(line);
  }

  /** Records a choice, such as the column that was read. */
  public void say(String choice) {
    choices.add(choice);
  }

  /** Returns the choices, and then one sentence on the lines that were skipped. */
  public List<String> sentences() {
    Map<Kind, List<Integer>> byKind = new LinkedHashMap<>();
    skips.forEach(
        (line, skip) -> byKind.computeIfAbsent(skip.kind(), kind -> new ArrayList<>()).add(line));
    StringJoiner skipped = new StringJoiner(", ", "skipped ", "");
    byKind.forEach((kind, lines) -> skipped.add(describe(kind, lines)));
    List<String> sentences = new ArrayList<>(choices);
    if (!byKind.isEmpty()) {
      sentences.add(skipped.toString());
    }
    return sentences;
  }

  private String describe(Kind kind, List<Integer> lines) {
    boolean one = lines.size() == 1;
    String where = (one ? "line " : "lines ") + ranges(lines);
    String text = skips.ceilingEntry(lines.get(0)).getValue().text();
    String shown = text.isEmpty() ? "" : " (" + Messages.quote(text) + (one ? ")" : " and more)");
    return kind == Kind.END_COMMENT
        ? "the comment at the end of " + where + shown
        : where + " as " + (one ? kind.one : kind.several) + shown;
  }

  /** Returns rising numbers as in "2 to 4 and 7", cut short if there are many. */
  public static String ranges(List<Integer> lines) {
    List<String> ranges = new ArrayList<>();
    int next = 0;
    while (next < lines.size() && ranges.size() < MOST_RANGES) {
      int start = next++;
      while (next < lines.size() && lines.get(next) == lines.get(next - 1) + 1) {
        next++;
      }
      ranges.add(lines.get(start) + (next - start > 1 ? " to " + lines.get(next - 1) : ""));
    }
    if (next < lines.size()) {
      ranges.add((lines.size() - next) + " others");
    }
    return Messages.list(ranges);
  }
}
