package org.silverpep.app.cli.optimize;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.method.MethodFile;
import org.silverpep.schedule.Schedule;

/**
 * The files of {@code -o}. In a series, best.json stands for best-1.json, best-2.json and so on.
 */
record SearchOutput(Path file, boolean series) {
  private Path of(int n) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return series
        ? file.resolveSibling(name.substring(0, dot) + "-" + n + name.substring(dot))
        : file;
  }

  /** Refuses, before any search, a file of a series that cannot be written or may be an input. */
  void check(Collection<Integer> lengths, List<String> inputs) {
    for (int n : series ? lengths : List.<Integer>of()) {
      Path output = of(n);
      AtomicFile.requireWritable(output);
      for (String input : inputs) {
        boolean named =
            input.contains(String.valueOf(output.getFileName())) && Files.exists(output);
        if (named
            || (new File(input).isFile() && AtomicFile.wouldReplace(output, Path.of(input)))) {
          throw new IllegalArgumentException(
              "-o would replace the input "
                  + Messages.quote(output.toString())
                  + "; give another name");
        }
      }
    }
  }

  /** Writes a schedule as its file's name says. A method with memory is always a method file. */
  void write(Schedule method) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    StringWriter text = new StringWriter();
    if (method.memory().isPresent()) {
      text.write(MethodFile.text(method));
    } else {
      Format format =
          name.endsWith(".json") ? Format.JSON : name.endsWith(".csv") ? Format.CSV : Format.TABLE;
      format.write(new ScheduleReport(method), text);
    }
    AtomicFile.writeString(of(method.n()), text.toString());
  }
}
