package org.silverpep.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Pieces of one-line error messages. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** Returns a user's text in quotes, shortened and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }

  /** Returns the error with its place, such as a file or a line, put in front. */
  public static IllegalArgumentException at(String place, IllegalArgumentException error) {
    return new IllegalArgumentException(place + ": " + error.getMessage(), error);
  }

  static String reason(IOException error) {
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
