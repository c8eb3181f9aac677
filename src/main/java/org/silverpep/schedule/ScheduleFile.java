package org.silverpep.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the steps in the text of a file. */
final class ScheduleFile {
  private ScheduleFile() {}

  static List<Entry> entries(String text, @Nullable String column) {
    if (column != null) {
      throw new IllegalArgumentException("a list has no columns; leave out --column");
    }
    return ListSyntax.split(text, 1);
  }
}
