package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.silverpep.internal.io.Messages;

/** Writes a grid as a {@code tabular} that needs no package. Its caption and notes are comments. */
final class LatexOutput {
  private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:[eE](-?\\d+))?");

  private LatexOutput() {}

  static void write(Grid grid, Writer out) throws IOException {
    comment(grid.caption(), out);
    out.append("\\begin{tabular}{" + "l".repeat(grid.headings().size()) + "}\n\\hline\n");
    out.append(row(grid.headings().stream().map(LatexOutput::escape))).append("\\hline\n");
    for (List<String> cells : grid.rows()) {
      out.append(row(cells.stream().map(LatexOutput::cell)));
    }
    out.append("\\hline\n\\end{tabular}\n");
    for (String note : grid.notes()) {
      comment(note, out);
    }
  }

  private static void comment(String text, Writer out) throws IOException {
    if (!text.isEmpty()) {
      out.append("% ").append(Messages.oneLine(text)).append('\n');
    }
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return escape(text);
    }
    String power = number.group(2) == null ? "" : " \\times 10^{" + number.group(2) + "}";
    return "$" + number.group(1) + power + "$";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : Messages.oneLine(text).toCharArray()) {
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> escaped.append('\\').append(c);
        // After the \\ that ends a row, a bare [ or * would be read as its argument.
        case '[', ']', '*' -> escaped.append('{').append(c).append('}');
        case '\\' -> escaped.append("\\textbackslash{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '<' -> escaped.append("\\textless{}");
        case '>' -> escaped.append("\\textgreater{}");
        case '|' -> escaped.append("\\textbar{}");
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
