package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;

/**
 * One of the schedules in a file, which is read only if it is chosen.
 *
 * @param name what the file calls it; may be empty if it is the only one
 * @param line where it starts, or 0
 */
record Choice(String name, int line, Reader reader) {
  /** Reads the steps, given what is left of {@code --column} after the schedule's name. */
  @FunctionalInterface
  interface Reader {
    List<Entry> read(@Nullable String column);
  }

  /** Reads the only schedule, or the one that {@code wanted} names as NAME or NAME:COLUMN. */
  static List<Entry> pick(List<Choice> choices, @Nullable String wanted, Notes notes) {
    String asked = wanted == null ? "" : wanted.strip();
    List<BiPredicate<String, String>> ways =
        List.of(
            String::equals,
            String::equalsIgnoreCase,
            (name, text) -> name.endsWith("." + text),
            (name, text) -> text.regionMatches(true, 0, name + ":", 0, name.length() + 1));
    for (BiPredicate<String, String> way : ways) {
      List<Choice> found =
          choices.stream().filter(c -> !asked.isEmpty() && way.test(c.name(), asked)).toList();
      if (found.size() > 1) {
        throw new IllegalArgumentException(
            found.get(1).place() + "a second schedule is named " + quote(asked) + "; keep one");
      }
      if (found.size() == 1) {
        int end = found.get(0).name().length();
        return found
            .get(0)
            .read(asked.length() > end ? asked.substring(end + 1) : null, choices, notes);
      }
    }
    if (choices.size() == 1) {
      return choices.get(0).read(wanted, choices, notes);
    }
    List<String> names = choices.stream().map(Choice::name).toList();
    boolean same = names.stream().distinct().count() == 1;
    throw new IllegalArgumentException(
        (same ? choices.get(1).place() : "")
            + ("it holds " + count(names.size()) + " schedules, ")
            + (same ? "each named " + quote(names.get(0)) + "; keep one" : Messages.names(names))
            + (same || wanted == null ? "" : ", and none is named " + quote(asked))
            + (same ? "" : "; choose one with --column NAME"));
  }

  /** Returns a count of two or more, in words if it is small. */
  static String count(int count) {
    List<String> words = List.of("two", "three", "four", "five", "six", "seven", "eight", "nine");
    return count - 2 < words.size() ? words.get(count - 2) : Integer.toString(count);
  }

  private String place() {
    return line > 0 ? "line " + line + ": " : "";
  }

  private List<Entry> read(@Nullable String column, List<Choice> all, Notes notes) {
    List<String> others = all.stream().map(Choice::name).filter(n -> !n.equals(name)).toList();
    if (!others.isEmpty()) {
      notes.say("read " + quote(name) + " and skipped " + Messages.names(others));
    }
    try {
      return reader.read(column);
    } catch (IllegalArgumentException e) {
      if (others.isEmpty()) {
        throw e;
      }
      String message = String.valueOf(e.getMessage());
      throw new IllegalArgumentException(
          "in "
              + quote(name)
              + ": "
              + message
              + (message.contains("--column") ? ", as in --column " + quote(name + ":COLUMN") : ""),
          e);
    }
  }
}
