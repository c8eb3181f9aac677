package org.silverpep.internal.io;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.io.Notes.Kind;

/**
 * A text parted from its comments: those from {@code #}, {@code %} or {@code //} to the end of a
 * line, the block comments of MATLAB, Octave, Julia, C, Mathematica and Python, and Markdown
 * fences.
 *
 * @param code the text without them, and with every line where it was
 * @param lines the lines that are a comment from their start, by their number from 1
 */
public record Comments(String code, NavigableMap<Integer, String> lines) {
  /** A spreadsheet's #N/A, #DIV/0! or ##### is a bad value, which must not vanish as a comment. */
  private static final String HASH =
      "#(?!N/A|NV\\b|undef\\b|[A-Z/0]++[!?]|##++(?:[,;\\t|]|[^\\p{L}]*+$))";

  /**
   * Within a line, "Sample #," and "run #3," are cells. After a number, % may be a remainder or a
   * percentage, so a word must follow.
   */
  private static final Pattern START =
      Pattern.compile(
          ("^\\s*+(?:" + HASH + "|%|//|```)")
              + ("| " + HASH + "(?!\\w*+[,;\\t|])")
              + "|(?<=[\\d.,)}\\\\]) ++% *+\\p{L}{2}| // *+\\p{L}{2}|(?<=[;\\]]) *+%");

  private static final Pattern BANNER = Pattern.compile("\\s*+#{3,}+\\s*+");
  private static final int SHORTEST_LONE_BANNER = 20;

  /** R's tibbles end in such a comment when they leave rows out. */
  private static final Pattern MORE_ROWS = Pattern.compile("#\\D{1,12}[\\d,]++ more rows?\\b.*");

  private static final Map<String, String> BLOCKS =
      Map.of("%{", "%}", "#{", "#}", "#=", "=#", "/*", "*/", "(*", "*)", "\"\"\"", "\"\"\"");
  private static final Pattern BLOCK =
      Pattern.compile(
          "^[ \\t]*+(?:(?<alone>[%#]\\{)[ \\t]*+$|(?<first>#=(?!=)|\"\"\"(?=\\s|\\p{L}[^\"]{8})))"
              + "|(?<!\\S)(?<any>/\\*|\\(\\*(?=\\s))",
          Pattern.MULTILINE);

  /** Finds the comments, and notes them as skipped. */
  public static Comments of(String text, Notes notes) {
    NavigableMap<Integer, String> whole = new TreeMap<>();
    if (List.of("#", "%", "//", "/*", "(*", "```", "\"\"\"").stream().noneMatch(text::contains)) {
      return new Comments(text, whole);
    }
    List<String> lines = withoutBlocks(text, notes).lines().toList();
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int start = isBanner(lines, i) ? 0 : start(line);
      if (start < line.length()) {
        String comment = line.substring(start).strip();
        if (MORE_ROWS.matcher(comment).matches()) {
          throw Messages.at(i + 1, Cells.cutShort("at " + Messages.quote(comment)));
        }
        if (start == 0) {
          whole.put(i + 1, comment);
        }
        notes.skip(i + 1, start == 0 ? Kind.COMMENT : Kind.END_COMMENT, comment);
      }
      kept.append(line, 0, start).append('\n');
    }
    return new Comments(kept.toString(), whole);
  }

  /** A line of # is a rule, and no cell, if it frames a comment or is long and touches one. */
  private static boolean isBanner(List<String> lines, int i) {
    if (!BANNER.matcher(lines.get(i)).matches()) {
      return false;
    }
    for (int direction : new int[] {-1, 1}) {
      int j = i + direction;
      while (j >= 0 && j < lines.size() && lines.get(j).matches("\\s*+#.*\\p{L}.*")) {
        j += direction;
      }
      boolean framed = j >= 0 && j < lines.size() && lines.get(j).equals(lines.get(i));
      if (j != i + direction && (framed || lines.get(i).length() >= SHORTEST_LONE_BANNER)) {
        return true;
      }
    }
    return false;
  }

  private static String withoutBlocks(String text, Notes notes) {
    StringBuilder kept = new StringBuilder();
    Matcher block = BLOCK.matcher(text);
    int done = 0;
    int from = 0;
    int line = 1;
    while (block.find(from)) {
      from = block.end();
      String before = text.substring(text.lastIndexOf('\n', block.start()) + 1, from);
      if (block.group("any") != null && (start(before) < before.length() || inQuotes(before))) {
        continue;
      }
      kept.append(text, done, block.start());
      line += Messages.lineEnds(text.substring(done, block.start()));
      String open = block.group().strip();
      done = blockEnd(text, from, open);
      if (done < 0) {
        throw new IllegalArgumentException(
            "line " + line + ": the comment that " + Messages.quote(open) + " opens is not closed");
      }
      notes.skip(line, before.strip().equals(open) ? Kind.COMMENT : Kind.END_COMMENT, "");
      for (int i = Messages.lineEnds(text.substring(from, done)); i > 0; i--) {
        kept.append('\n');
        notes.skip(++line, Kind.COMMENT, "");
      }
      from = done;
    }
    return kept.append(text, done, text.length()).toString();
  }

  /** Returns where a block ends, or -1. All but C's and Python's blocks nest. */
  private static int blockEnd(String text, int from, String open) {
    String close = BLOCKS.getOrDefault(open, open);
    boolean nests = !open.equals("/*") && !open.equals(close);
    int depth = 1;
    for (int i = from; i < text.length(); i++) {
      if (text.startsWith(close, i) && --depth == 0) {
        return i + close.length();
      }
      depth += nests && text.startsWith(open, i) ? 1 : 0;
    }
    return -1;
  }

  private static boolean inQuotes(String before) {
    return before.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static int start(String line) {
    if (line.indexOf('#') < 0
        && line.indexOf('%') < 0
        && !line.contains("//")
        && !line.contains("```")) {
      return line.length();
    }
    Matcher comment = START.matcher(line);
    boolean quoted = false;
    int scanned = 0;
    while (comment.find()) {
      for (; scanned < comment.start(); scanned++) {
        quoted ^= line.charAt(scanned) == '"';
      }
      if (!quoted) {
        return comment.start();
      }
    }
    return line.length();
  }
}
