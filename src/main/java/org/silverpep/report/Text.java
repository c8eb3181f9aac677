package org.silverpep.report;

import java.util.Locale;

/** Words as the program prints them. */
public final class Text {
  private Text() {}

  /** Returns the name by which users know a choice, such as {@code near_optimal}. */
  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the text with a space for each control character, so that it stays one plain line. */
  public static String oneLine(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Returns the text, cut to this width with "..." at its end if it is longer. */
  public static String shorten(String text, int width) {
    return text.length() <= width ? text : text.substring(0, width - 3) + "...";
  }
}
