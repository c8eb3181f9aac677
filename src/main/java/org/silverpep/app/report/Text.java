package org.silverpep.app.report;

import java.util.Locale;

/** Words as the program prints them. */
public final class Text {
  private Text() {}

  /** Returns the name by which users know a choice, such as {@code near_optimal}. */
  public static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the text, cut to this width with "..." at its end if it is longer. */
  public static String shorten(String text, int width) {
    return text.length() <= width ? text : text.substring(0, width - 3) + "...";
  }
}
