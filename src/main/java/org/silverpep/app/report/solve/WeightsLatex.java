package org.silverpep.app.report.solve;

import java.io.IOException;
import java.io.StringWriter;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Style;

/** The proof of a model's bound, as a LaTeX document that needs no package. */
public final class WeightsLatex {
  private static final String START =
      """
      \\documentclass{article}
      \\begin{document}
      \\raggedright
      \\noindent Write each row $r$ of the model as $e_r \\le 0$ or $e_r = 0$, and give it the weight
      $w_r$ of the table, or $0$ if it is not listed. With $\\tau$ the bound that is verified below,
      \\[ \\tau - \\mathrm{metric} + \\sum_r w_r \\, e_r \\]
      is a sum of squares and of non-negative terms. So the metric is at most $\\tau$. A row of infinite
      weight says that some vectors are zero. The table rounds the certificate's exact weights.
      \\par\\medskip
      """;

  private WeightsLatex() {}

  /** Returns the document for a report that lists a verified proof's weights. */
  public static String of(WeightsReport weights, Digits digits) throws IOException {
    StringWriter document = new StringWriter().append(START);
    new Style(Format.LATEX, digits).write(weights, document);
    return document.append("\\end{document}\n").toString();
  }
}
