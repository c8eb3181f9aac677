package org.silverpep.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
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

  private static String latex(Grid grid) throws IOException {
    StringWriter out = new StringWriter();
    LatexOutput.write(grid, out);
    return out.toString();
  }

  @Test
  void latexSpellsLettersInAscii() {
    assertEquals(
        "{$\\lambda$}{$\\Omega$}{$^3$}\\'{e}\\'{e}{\\ss}{[}U+6B65{]}-{}-",
        LatexText.lines("λΩ³ée\u0301ß步--", 300).get(0).source());
  }

  @Test
  void latexLosesNoCellWhenItSplitsATable() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int width = 1 + random.nextInt(12);
      List<List<String>> rows = new ArrayList<>();
      for (int row = random.nextInt(90); row >= 0; row--) {
        rows.add(
            Stream.generate(
                    () ->
                        random.nextBoolean()
                            ? "" + (1 + random.nextDouble())
                            : "W".repeat(random.nextInt(60)))
                .limit(width)
                .toList());
      }
      String text = latex(new Grid("", Collections.nCopies(width, "x"), rows, List.of(), 0));
      assertEquals(rows.toString().replaceAll("[^W]", ""), text.replaceAll("[^W]", ""));
      rows.stream()
          .flatMap(List::stream)
          .filter(LatexText::isNumber)
          .forEach(number -> assertTrue(text.contains("$" + number + "$"), number));
    }
  }

  @Test
  void aWideTableInAPageNamesEachValue() {
    Grid wide =
        new Grid("", List.of("n", "\"a\""), List.of(List.of("1", "2".repeat(40))), List.of());
    String page = new Html().table(wide).page("");
    assertTrue(page.contains("table wide") && page.contains("<td data-name=\"&quot;a&quot;\">22"));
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
