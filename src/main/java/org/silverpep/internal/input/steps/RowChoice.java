package org.silverpep.internal.input.steps;

import java.util.List;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;

/**
 * The data row of a table that {@code --row} picks.
 *
 * @param number counted from 1 after the header, or 0 for the last
 */
record RowChoice(int number) {
  static RowChoice parse(String text) {
    String word = text.strip();
    if (word.equalsIgnoreCase("last")) {
      return new RowChoice(0);
    }
    if (!word.matches("0*+[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "--row is " + Messages.quote(text) + ", but must be a number from 1, or last");
    }
    return new RowChoice(Integer.parseInt(word));
  }

  /** Returns the chosen one of these rows, and notes which it is. */
  <T> T of(List<T> rows, Notes notes) {
    if (number > rows.size() || rows.isEmpty()) {
      throw new IllegalArgumentException(
          "--row is "
              + number
              + ", but the table has "
              + rows.size()
              + (rows.size() == 1 ? " row" : " rows")
              + " of data");
    }
    int chosen = number == 0 ? rows.size() : number;
    notes.say("read data row " + chosen + " of " + rows.size());
    return rows.get(chosen - 1);
  }
}
