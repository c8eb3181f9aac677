package org.silverpep.internal.io.steps;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Comments;

/** Finds the steps in the text of a file: JSON, a bracketed list or a table. */
public final class ScheduleFile {
  private static final Pattern JSON = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+[\"'}]");

  /** R's "[1]" before a printed vector, and pandas' "dtype: float64" after a printed series. */
  private static final Pattern CONSOLE_NOISE =
      Pattern.compile("^ *+\\[\\d++\\](?= ++\\d)|^(?:Name: .*)?dtype: \\w++$", Pattern.MULTILINE);

  /** Lines with no bracket that start with a word, such as a title or an import. */
  private static final Pattern PREAMBLE = Pattern.compile("(?:\\s*+\\p{L}[^\\[({=\\n]*+\\n)*+");

  private static final Pattern QUOTED_VALUE = Pattern.compile("\"([^\",\\n]*+)\"");

  /** MATLAB prints a common factor, such as "1.0e+03 *", above a vector. */
  private static final Pattern SCALE_FACTOR = Pattern.compile("1\\.0e[+-]\\d++ \\* *+\n");

  private ScheduleFile() {}

  public static List<Entry> entries(String text, @Nullable String column) {
    String content = Comments.strip(text);
    if (content.isBlank()) {
      return List.of();
    }
    if (JSON.matcher(content).lookingAt()) {
      return JsonSteps.entries(content, column == null ? "steps" : column);
    }
    Matcher scale = SCALE_FACTOR.matcher(content);
    if (scale.find()) {
      throw new IllegalArgumentException(
          "line "
              + lineAt(content, scale.start())
              + ": the numbers below are rounded and scaled; print them with mat2str");
    }
    Matcher preamble = PREAMBLE.matcher(content);
    int start = preamble.lookingAt() ? preamble.end() : 0;
    String list = content.substring(start);
    if (ListSyntax.isBracketed(list)) {
      return ListSyntax.split(QUOTED_VALUE.matcher(list).replaceAll("$1"), lineAt(content, start));
    }
    return TableSteps.entries(CONSOLE_NOISE.matcher(content).replaceAll(""), column);
  }

  private static int lineAt(String text, int offset) {
    return 1 + ListSyntax.linesBefore(text, offset);
  }
}
