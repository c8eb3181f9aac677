package org.silverpep.app.cli;

import static org.silverpep.internal.io.Messages.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.report.Text;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints in the user's terms. */
final class UsageErrors {
  private UsageErrors() {}

  /** Java puts U+FFFD for bytes that the locale cannot decode, which would name another file. */
  static void requireDecoded(String[] args) {
    for (String word : args) {
      if (word.indexOf('\uFFFD') >= 0) {
        throw new IllegalArgumentException(
            quote(word)
                + " has letters that are not in this locale's encoding, "
                + System.getProperty("native.encoding")
                + "; set LC_ALL to a locale that has them, such as C.UTF-8, or rename the file");
      }
    }
  }

  static String describe(ParameterException error) {
    if (error.getCause() instanceof IllegalArgumentException refusal
        && error.getArgSpec() == null) {
      return Failures.describe(refusal);
    }
    // picocli takes a list such as -1,2 for an unknown option.
    for (String word : error.getCommandLine().getUnmatchedArguments()) {
      if (word.matches("-[0-9.].*")) {
        return quote(word)
            + " starts with a negative number, but every step must be positive; if it is meant, give --any-sign";
      }
    }
    String help = "see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unmatched(unmatched, help);
    }
    if (error.getArgSpec() instanceof OptionSpec option && error.getValue() != null) {
      String given = quote(error.getValue());
      return option.longestName() + " is " + given + ", but must be " + expected(option.type());
    }
    return error.getMessage() + "; " + help;
  }

  private static String unmatched(UnmatchedArgumentException error, String help) {
    String word = error.getUnmatched().get(0);
    boolean option = word.startsWith("-");
    if (!option && error.getCommandLine().getSubcommands().isEmpty()) {
      return "unexpected argument " + quote(word) + "; write a list as 1.5,4.9,1.5, or " + help;
    }
    List<String> near = error.getSuggestions();
    return (option ? "unknown option " : "unknown command ")
        + quote(word)
        + "; "
        + (near.isEmpty() ? help : "did you mean " + String.join(" or ", near) + "?");
  }

  private static String expected(Class<?> type) {
    if (type.isEnum()) {
      StringJoiner choices = new StringJoiner(", ", "one of ", "");
      for (Object choice : type.getEnumConstants()) {
        choices.add(Text.label((Enum<?>) choice));
      }
      return choices.toString();
    }
    if (type == Path.class) {
      return "a path that this system allows";
    }
    if (type == boolean.class) {
      return "given without a value";
    }
    if (type == Long.class || type == long.class) {
      return "a whole number below 2^63";
    }
    return type == Integer.class || type == int.class
        ? "a whole number below 2^31"
        : "a number, such as 0.5, 1e-3 or 1/3";
  }
}
