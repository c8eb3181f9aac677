package org.silverpep.internal.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Comments in data files: from {@code #}, {@code %} or {@code //} to the end of the line, and
 * Markdown fences.
 */
public final class Comments {
  /** A spreadsheet's #N/A or #DIV/0! is a bad value, which must not vanish as a comment. */
  private static final String HASH = "#(?!N/A|NV\\b|[A-Z/0]++[!?])";

  /** After a number, % may be a remainder or a percentage, so a word must follow. */
  private static final Pattern START =
      Pattern.compile(
          "^\\s*+(?:" + HASH + "|%|//|```)| (?:" + HASH + "|(?:%|//) *+\\p{L}{2})|(?<=[;\\]]) *+%");

  private Comments() {}

  /** Returns the text without its comments, and with every line where it was. */
  public static String strip(String text) {
    if (text.indexOf('#') < 0
        && text.indexOf('%') < 0
        && !text.contains("//")
        && !text.contains("```")) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    text.lines().forEach(line -> kept.append(line, 0, start(line)).append('\n'));
    return kept.toString();
  }

  private static int start(String line) {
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
