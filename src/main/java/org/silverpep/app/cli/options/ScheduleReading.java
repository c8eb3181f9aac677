package org.silverpep.app.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.schedule.ScheduleSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag and the help text of every command that reads schedules. */
public final class ScheduleReading {
  public static final String HELP =
      "%nSchedules (steps are in units of 1/L):%n"
          + "  silver, constant, constant:1.5, tv, obs-f, obs-s, obs-g%n"
          + "  chebyshev (Leja order), chebyshev:ascending, chebyshev:descending%n"
          + "  best-known                      for the proximal gap; n = 1 to 16, or 31%n"
          + "  composed                        for the proximal gap, at any n%n"
          + "  silver-sc, silver-restart       for mu > 0%n"
          + "  fista, ogm, pogm, optista       methods with momentum%n"
          + "  heavy-ball, nesterov, triple-momentum   constant momentum, for mu > 0%n"
          + "  momentum:a,b,c                  x + b (x - x-) - a grad f(x + c (x - x-))%n"
          + "  matrix:FILE                     H in x[t+1] = x[t] - sum of H[t,j] g[j]%n"
          + "  1.5,4.9,1.5                     a list; a number may be 3/2 or '1+sqrt(2)'%n"
          + "  cycle:1.5,4.9,1.5               a list, repeated up to n steps%n"
          + "  'formula:1+rho^(nu(t+1)-1)'     step t, counted from 0%n"
          + "  FILE, or - for standard input   text, CSV, JSON, .npy, .mat or .xlsx%n"
          + "  '1.1*silver', 'c*mine.csv'      any of these times an expression%n";

  private static final Pattern NEGATIVE_LIST =
      Pattern.compile("(?s)-(?:[\\d.(]|sqrt|rho).*[,;*/^ )].*");

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "What to take from a schedule file: a column, or one of several schedules.")
  @Nullable String column;

  @Option(
      names = "--row",
      paramLabel = "N",
      description = "The row of a table that holds the schedule: its number from 1, or last.")
  @Nullable String row;

  @Option(names = "--any-sign", description = "Allow steps that are zero or negative.")
  boolean anySign;

  private @Nullable Consumer<String> notes;

  /** Sends what the command's readers skip in files to the given place; null ends that. */
  public static void reportTo(CommandSpec command, @Nullable Consumer<String> notes) {
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof ScheduleReading reading) {
        reading.notes = notes;
      }
      reportTo(mixin, notes);
    }
  }

  /** Under --any-sign, puts a space before a list such as -1,2, which would pass for a flag. */
  public static String[] withNegativeLists(String[] args) {
    if (!List.of(args).contains("--any-sign")) {
      return args;
    }
    return Arrays.stream(args)
        .map(word -> NEGATIVE_LIST.matcher(word).matches() ? " " + word : word)
        .toArray(String[]::new);
  }

  public ScheduleSpec parse(String text) {

    ScheduleSpec spec =
        anySign
            ? ScheduleSpec.parseAnySign(text, column, row)
            : ScheduleSpec.parse(text, column, row);
    if (notes != null) {
      spec.notes().forEach(notes);
    }
    return spec;
  }
}
