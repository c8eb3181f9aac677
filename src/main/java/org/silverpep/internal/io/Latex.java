package org.silverpep.internal.io;

import java.util.List;
import java.util.regex.Pattern;
import org.silverpep.internal.io.Notes.Kind;

/** Turns the rows of a LaTeX table into lines whose cells are parted by tabs. */
final class Latex {
  private static final Pattern TABLE =
      Pattern.compile(
          "\\\\\\\\\\s*+(?:\\\\hline\\s*+)?$|[\\d$}] *+& *+[-\\d$\\\\]|\\\\begin\\{",
          Pattern.MULTILINE);
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\begin\\{(?:tabular|array|longtable)}\\{(?:[^{}]|\\{[^{}]*+}){0,200}+}"
              + "|\\\\(?:begin|end)\\{[\\w*]++}(?:\\[\\w!?\\w*+])?|\\\\(?:caption|label)\\{.*}"
              + "|\\\\(?:cline|cmidrule)\\S++|\\\\(?:hline|toprule|midrule|bottomrule|centering|small)\\b");
  private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[^\\]]*+])?\\s*+$");
  private static final Pattern DRESS =
      Pattern.compile("\\\\(?:mathbf|textbf|num|text|mathrm|bm|emph)\\{([^{}]*+)}");

  private Latex() {}

  /** Returns the text as it is, unless it holds a LaTeX table. */
  static String plain(String text, Notes notes) {
    if ((text.indexOf('&') < 0 && text.indexOf('\\') < 0) || !TABLE.matcher(text).find()) {
      return text;
    }
    List<String> lines = text.lines().toList();
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = LAYOUT.matcher(lines.get(i)).replaceAll("");
      line = ROW_END.matcher(line).replaceFirst("").replace("$", "").replace('\t', ' ');
      if (line.contains("&") && line.contains("\\\\")) {
        throw new IllegalArgumentException(
            "line " + (i + 1) + " holds several rows of a LaTeX table; put each on its own line");
      }
      if (line.isBlank() && !lines.get(i).isBlank()) {
        notes.skip(i + 1, Kind.LAYOUT, lines.get(i));
      }
      line = DRESS.matcher(line.replace("{,}", ",")).replaceAll("$1");
      plain.append(line.replace("\\\\", "\t").replace('&', '\t')).append('\n');
    }
    return plain.toString();
  }
}
