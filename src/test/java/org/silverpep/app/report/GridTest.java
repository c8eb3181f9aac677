package org.silverpep.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
  private static final Grid GRID =
      new Grid(
          "", List.of("a_b", "n"), List.of(List.of("[x|<y>]\\&%", "2.5e-18")), List.of("one\ntwo"));

  @Test
  void latexKeepsTextAsText() throws IOException {
    StringWriter out = new StringWriter();
    LatexOutput.write(GRID, out);
    assertEquals(
        """
        \\begin{tabular}{ll}
        \\hline
        a\\_b & n \\\\
        \\hline
        {[}x\\textbar{}\\textless{}y\\textgreater{}{]}\\textbackslash{}\\&\\% & $2.5 \\times 10^{-18}$ \\\\
        \\hline
        \\end{tabular}
        % one two
        """,
        out.toString());
  }

  @Test
  void markdownKeepsTextAsText() throws IOException {
    StringWriter out = new StringWriter();
    MarkdownOutput.write(GRID, out);
    assertEquals(
        """
        | a\\_b | n |
        |---|---|
        | \\[x\\|\\<y\\>\\]\\\\\\&% | 2.5e-18 |

        - one two
        """,
        out.toString());
  }
}
