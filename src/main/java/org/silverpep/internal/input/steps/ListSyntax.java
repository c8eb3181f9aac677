package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.io.Messages;

/** Splits a list, bare or as Python, Julia, MATLAB, R or Mathematica write it, into its steps. */
public final class ListSyntax {
  /** A bracket, perhaps after the name of a constructor. */
  static final String OPENING_BRACKET =
      "(?:(?:\\w++\\.)?(?:array|asarray|tensor|list|tuple|series|dict|struct|c)(?=\\()"
          + "|(?:float\\d*|any|real)(?=\\[))?[\\[({]";

  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*+(?:[\\w.\\[\\]]++\\s*+(?:=|<-|:=)\\s*+)?" + OPENING_BRACKET,
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ENDING = Pattern.compile("'?\\s*+;?\\s*+");
  private static final Pattern KEYWORD_ARGUMENT =
      Pattern.compile("(?:dtype|device|shape|name|requires_grad|grad_fn)\\s*=");

  private ListSyntax() {}

  /** Tells whether all of the text is one bracketed list, perhaps assigned to a name. */
  public static boolean isBracketed(String text) {
    return contentStart(text) >= 0;
  }

  /** Returns the steps of a list that starts on the given line. */
  public static List<Entry> split(String text, int line) {
    requireShallow(text);
    List<Entry> entries = List.of(new Entry(text, line));
    if (!isBracketed(text)) {
      entries = items(text, line, true);
    } else {
      Matrices.requireNone(text);
    }
    // A row [[a, b]] and a column [[a], [b]] are both vectors; a matrix is not.
    while (entries.size() == 1 && isBracketed(entries.get(0).text())) {
      entries = unwrap(entries.get(0));
    }
    return entries.stream().map(ListSyntax::scalar).toList();
  }

  private static Entry scalar(Entry entry) {
    if (!isBracketed(entry.text())) {
      return entry;
    }
    List<Entry> inner = unwrap(entry);
    if (inner.size() != 1) {
      throw new IllegalArgumentException(
          Messages.quote(entry.text()) + " is a list inside a list; give one flat list of steps");
    }
    return scalar(inner.get(0));
  }

  private static List<Entry> unwrap(Entry list) {
    String text = list.text();
    int start = contentStart(text);
    int line = list.line() + Messages.lineEnds(text.substring(0, start));
    // In Mathematica's braces a space multiplies.
    boolean spacesSeparate = text.charAt(start - 1) != '{';
    return items(text.substring(start, closing(text, start)), line, spacesSeparate).stream()
        .filter(item -> !KEYWORD_ARGUMENT.matcher(item.text()).lookingAt())
        .toList();
  }

  /** Returns what stands between the brackets of a bracketed list, less arguments such as dtype. */
  static String content(String text) {
    int start = contentStart(text);
    String content = text.substring(start, closing(text, start));
    Matcher keyword = KEYWORD_ARGUMENT.matcher(content);
    return keyword.find()
        ? content.substring(0, Math.max(0, content.lastIndexOf(',', keyword.start())))
        : content;
  }

  private static int contentStart(String text) {
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return -1;
    }
    int end = closing(text, opening.end());
    return end >= 0 && ENDING.matcher(text).region(end + 1, text.length()).matches()
        ? opening.end()
        : -1;
  }

  static int closing(String text, int start) {
    int depth = 1;
    for (int i = start; i < text.length(); i++) {
      depth += nesting(text.charAt(i));
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static int nesting(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  static void requireShallow(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += nesting(text.charAt(i));
      if (depth > Arithmetic.MAX_DEPTH) {
        throw new IllegalArgumentException(
            "brackets nest deeper than the limit of "
                + Arithmetic.MAX_DEPTH
                + "; give a flat list");
      }
    }
  }

  /** Splits at one kind of separator only: two kinds could be a matrix or decimal commas. */
  static List<Entry> items(String text, int firstLine, boolean spacesSeparate) {
    char separator = separator(text, spacesSeparate);
    List<Entry> entries = new ArrayList<>();
    int line = firstLine;
    int startLine = firstLine;
    int start = -1;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space = Character.isWhitespace(c);
      boolean splits =
          separator == ' ' ? space && start >= 0 && separatesValues(text, i) : c == separator;
      if (depth == 0 && splits) {
        entries.add(
            start < 0
                ? new Entry("", line)
                : new Entry(text.substring(start, i).strip(), startLine));
        start = -1;
        if (entries.size() > Steps.MOST) {
          throw new IllegalArgumentException(
              "the list is longer than the limit of " + Steps.MOST + " steps");
        }
      } else if (start < 0 && !space) {
        start = i;
        startLine = line;
      }
      depth += nesting(c);
      line += c == '\n' ? 1 : 0;
    }
    if (start >= 0) {
      entries.add(new Entry(text.substring(start).strip(), startLine));
    }
    return entries;
  }

  private static char separator(String text, boolean spacesSeparate) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += nesting(c);
      if (depth == 0 && (c == ',' || c == ';')) {
        return c;
      }
    }
    return spacesSeparate ? ' ' : ',';
  }

  /** As in MATLAB, "1 - 2" is one value, and "1 -2" is two. */
  private static boolean separatesValues(String text, int space) {
    char before = text.charAt(space - 1);
    if (Character.isWhitespace(before) || "+-*/^%".indexOf(before) >= 0) {
      return false;
    }
    int next = space;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    if (next + 1 >= text.length()) {
      return true;
    }
    char after = text.charAt(next);
    boolean sign = after == '+' || after == '-';
    return sign ? !Character.isWhitespace(text.charAt(next + 1)) : "*/^%".indexOf(after) < 0;
  }
}
