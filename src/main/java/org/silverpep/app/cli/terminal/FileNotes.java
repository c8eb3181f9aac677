package org.silverpep.app.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Noted;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Style;

/**
 * What was skipped in the files that a command has read. The result shows it where it has room for
 * notes, and standard error does otherwise, so a new command needs no code for it.
 */
final class FileNotes {
  private final List<String> all = new ArrayList<>();
  private final List<String> unsaid = new ArrayList<>();

  void add(String note) {
    if (!all.contains(note)) {
      all.add(note);
      unsaid.add(note);
    }
  }

  /** Returns the report with the notes in its document. */
  Report in(Report report) {
    return all.isEmpty() ? report : new Noted(report, List.copyOf(all));
  }

  /** Takes note of what a printed report has shown. */
  void shownBy(Report report, Style style) {
    if (style.format() == Format.JSON) {
      unsaid.clear();
    } else if (style.format() == Format.TABLE && !unsaid.isEmpty()) {
      List<String> lines = report.lines(style.digits());
      unsaid.removeIf(note -> lines.stream().anyMatch(line -> line.contains(note)));
    }
  }

  /** Returns the notes that the user has not seen, and counts them as seen. */
  List<String> takeUnsaid() {
    List<String> taken = List.copyOf(unsaid);
    unsaid.clear();
    return taken;
  }
}
