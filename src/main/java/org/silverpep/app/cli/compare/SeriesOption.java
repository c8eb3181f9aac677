package org.silverpep.app.cli.compare;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Stack;
import java.util.TreeMap;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.terminal.FileRole;
import org.silverpep.internal.io.Messages;
import org.silverpep.schedule.ScheduleSpec;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag that makes one curve of a user's schedules for several n. */
final class SeriesOption {
  private static final String FLAG = "--series";

  /** Each series as it was written: the flag, its label and its members. */
  @Option(
      names = FLAG,
      paramLabel = "LABEL FILE",
      arity = "1..*",
      parameterConsumer = UpToNextFlag.class,
      description = "One named curve, with a schedule or a method for each n. Can be repeated.")
  @FileRole(FileRole.Kind.INPUT)
  List<String> words = new ArrayList<>();

  /** Takes the words up to the next flag, and marks where they start. */
  static final class UpToNextFlag implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature.
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      List<String> earlier = option.getValue();
      List<String> all = new ArrayList<>(earlier);
      all.add(FLAG);
      while (!rest.isEmpty() && !rest.peek().matches("-.+")) {
        all.add(rest.pop());
      }
      option.setValue(all);
    }
  }

  boolean given() {
    return !words.isEmpty();
  }

  /** Returns the members of each series by their lengths, under its label. */
  Map<String, NavigableMap<Integer, ScheduleSpec>> read(ScheduleReading reading) {
    Map<String, NavigableMap<Integer, ScheduleSpec>> all = new LinkedHashMap<>();
    int start = 0;
    while (start < words.size()) {
      int end = start + 1;
      while (end < words.size() && !words.get(end).equals(FLAG)) {
        end++;
      }
      if (end - start < 3 || words.get(start + 1).isBlank()) {
        throw new IllegalArgumentException(
            "--series needs a label and then its files, as in --series mine n3.csv n7.csv");
      }
      String label = words.get(start + 1);
      if (new File(label).isFile()) {
        throw new IllegalArgumentException(
            "--series starts with a label, but "
                + Messages.quote(label)
                + " is a file; put a name before it");
      }
      if (all.put(label, members(label, words.subList(start + 2, end), reading)) != null) {
        throw new IllegalArgumentException(
            "two series are labelled " + Messages.quote(label) + "; give each its own label");
      }
      start = end;
    }
    return all;
  }

  private static NavigableMap<Integer, ScheduleSpec> members(
      String label, List<String> texts, ScheduleReading reading) {
    NavigableMap<Integer, ScheduleSpec> members = new TreeMap<>();
    for (String text : texts) {
      ScheduleSpec spec = reading.parse(text);
      if (spec.length().isEmpty()) {
        throw new IllegalArgumentException(
            (Messages.quote(text)
                    + " has no length of its own, so it cannot be part of the series ")
                + (Messages.quote(label) + "; put it before --series"));
      }
      ScheduleSpec other = members.put(spec.length().getAsInt(), spec);
      if (other != null) {
        throw new IllegalArgumentException(
            ("in the series " + Messages.quote(label) + ", both " + other + " and " + spec)
                + (" have n = " + spec.length().getAsInt() + "; give one for each n"));
      }
    }
    return members;
  }
}
