package org.silverpep.app.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.silverpep.internal.io.Messages;

/** Writes a grid as a GitHub-flavoured Markdown table. */
final class MarkdownOutput {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#]");

  private MarkdownOutput() {}

  static void write(Grid grid, Writer out) throws IOException {
    if (!grid.caption().isEmpty()) {
      out.append(escape(grid.caption())).append("\n\n");
    }
    out.append(row(grid.headings())).append("|---".repeat(grid.headings().size())).append("|\n");
    for (List<String> cells : grid.rows()) {
      out.append(row(cells));
    }
    out.append(grid.notes().isEmpty() ? "" : "\n");
    for (String note : grid.notes()) {
      out.append("- ").append(escape(note)).append('\n');
    }
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(MarkdownOutput::escape)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return MARKUP.matcher(Messages.oneLine(text)).replaceAll("\\\\$0");
  }
}
