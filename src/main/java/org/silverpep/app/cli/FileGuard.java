package org.silverpep.app.cli;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.silverpep.app.cli.terminal.FileRole;
import org.silverpep.app.cli.terminal.FileRole.Kind;
import org.silverpep.internal.io.AtomicFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Refuses a command line with an output that cannot be written, or that would replace an input or
 * another output. It runs before every command and finds the files among the parsed arguments, so a
 * new command or flag is covered with no code of its own: see {@link FileRole}.
 */
final class FileGuard {
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
  private static final String MATRIX = "matrix:";
  private static final Pattern SIGN = Pattern.compile("[*/]");

  /** More than a product may have, and few enough for a long list of quotients. */
  private static final int MOST_SIGNS = 64;

  /** A file, with the words by which the user knows it. */
  private record Use(Path path, Kind kind, String name) {}

  private FileGuard() {}

  static void check(ParseResult command) {
    List<Use> uses = new ArrayList<>();
    for (ArgSpec argument : new LinkedHashSet<>(command.matchedArgs())) {
      Object value = argument.getValue();
      for (Object each : value instanceof Collection<?> all ? all : Collections.singleton(value)) {
        if (each instanceof Path path) {
          Kind kind = kind(argument);
          String role = kind == Kind.INPUT ? "the input" : "the output";
          String name = argument instanceof OptionSpec option ? option.longestName() : role;
          uses.add(new Use(path, kind, name + " " + path));
        } else if (each instanceof String text
            && (argument.isPositional()
                || argument.paramLabel().equals("SCHEDULE")
                || kind(argument) == Kind.INPUT)) {
          addSchedule(text, uses);
        }
      }
    }
    boolean prints = command.commandSpec().findOption("--format") != null;
    for (int k = 0; k < uses.size(); k++) {
      Use output = uses.get(k);
      if (output.kind() != Kind.INPUT) {
        AtomicFile.requireWritable(output.path());
        for (int other = 0; other < uses.size(); other++) {
          if (other != k) {
            requireApart(output, uses.get(other));
          }
        }
        if (prints) {
          requireApart(output, new Use(STANDARD_OUTPUT, Kind.OUTPUT, "standard output"));
        }
      }
    }
  }

  private static Kind kind(ArgSpec argument) {
    FileRole role =
        argument.userObject() instanceof Field field ? field.getAnnotation(FileRole.class) : null;
    if (role != null) {
      return role.value();
    }
    return argument.isOption() ? Kind.OUTPUT : Kind.INPUT;
  }

  /** A schedule may be a file or standard input, also among factors, as in 2*mine.csv/3. */
  private static void addSchedule(String text, List<Use> uses) {
    List<MatchResult> signs = SIGN.matcher(text).results().limit(MOST_SIGNS).toList();
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<Integer> ends = new ArrayList<>(List.of(text.length()));
    for (MatchResult sign : signs) {
      ends.add(sign.start());
      if (sign.group().equals("*")) {
        starts.add(sign.end());
      }
    }
    for (int start : starts) {
      for (int end : ends) {
        if (start < end) {
          addIfFile(text.substring(start, end), uses);
          addIfFile(text.substring(start, end).strip(), uses);
        }
      }
    }
  }

  private static void addIfFile(String name, List<Use> uses) {
    if (name.regionMatches(true, 0, MATRIX, 0, MATRIX.length())) {
      addIfFile(name.substring(MATRIX.length()), uses);
    }
    if (name.equals("-")) {
      uses.add(new Use(STANDARD_INPUT, Kind.INPUT, "standard input"));
    } else if (new File(name).isFile()) {
      uses.add(new Use(Path.of(name), Kind.INPUT, "the input " + name));
    }
  }

  private static void requireApart(Use output, Use other) {
    boolean extending = output.kind() == Kind.EXTENDED && other.kind() == Kind.INPUT;
    if (!extending && AtomicFile.wouldReplace(output.path(), other.path())) {
      throw new IllegalArgumentException(
          output.name()
              + " and "
              + other.name()
              + " both name one file, so one would replace the other; give each a file of its own");
    }
  }
}
