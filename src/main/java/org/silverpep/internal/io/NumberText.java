package org.silverpep.internal.io;

import java.util.regex.Pattern;

/** Decimal numbers as files spell them, whatever the locale. */
public final class NumberText {
  /** A regular expression for an unsigned decimal number. */
  public static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?+";

  private static final Pattern PLAIN = Pattern.compile("[+-]?" + UNSIGNED);

  private NumberText() {}

  /**
   * Tells whether text is a decimal number; {@link Double#parseDouble} also takes "1d" or "NaN".
   */
  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** Tells whether text is a number with a comma for its point. */
  public static boolean hasDecimalComma(String text) {
    return text.indexOf(',') > 0 && !text.endsWith(",") && isPlain(text.replace(',', '.'));
  }
}
