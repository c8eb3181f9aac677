package org.silverpep.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;

/** Pieces of one-line error messages. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_NAMES = 20;

  private Messages() {}

  /** Returns a user's text in quotes, shortened and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + oneLine(shown) + "'";
  }

  /** Returns the text with a space for each control character, so that it stays one plain line. */
  public static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])
          || characters[i] == '\u2028'
          || characters[i] == '\u2029') {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /**
   * Returns text for a CSV cell, behind an apostrophe if a spreadsheet would run it as a formula.
   */
  public static String inert(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** Returns the error with its place, such as a file or a line, put in front. */
  public static IllegalArgumentException at(String place, IllegalArgumentException error) {
    return new IllegalArgumentException(place + ": " + error.getMessage(), error);
  }

  /** Returns the error with its line put in front. */
  public static IllegalArgumentException at(int line, IllegalArgumentException error) {
    return at("line " + line, error);
  }

  /** Returns the number of line ends in a text. */
  public static int lineEnds(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns a list of a user's names in quotes, cut short if there are many. */
  public static String names(List<String> names) {
    List<String> shown =
        new ArrayList<>(names.stream().limit(MOST_NAMES).map(Messages::quote).toList());
    if (names.size() > MOST_NAMES) {
      shown.add((names.size() - MOST_NAMES) + " more");
    }
    return list(shown);
  }

  /** Returns sentences in brackets, to follow a message; nothing if there are none. */
  public static String aside(List<String> sentences) {
    return sentences.isEmpty() ? "" : " (" + String.join("; ", sentences) + ")";
  }

  /** Returns a message on a sheet or an array, which has rows where a text has lines. */
  public static String inRows(String message) {
    return message.replaceAll("\\bline(s? \\d)", "row$1");
  }

  /** Returns an error on a sheet or an array, which has rows where a text has lines. */
  public static IllegalArgumentException inRows(IllegalArgumentException error) {
    return new IllegalArgumentException(inRows(String.valueOf(error.getMessage())), error);
  }

  /** Returns the cause of a failure, without the path. */
  public static String reason(IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file; check the path";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        error instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : error.getMessage());
  }
}
