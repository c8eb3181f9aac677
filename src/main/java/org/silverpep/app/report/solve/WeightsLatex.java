package org.silverpep.app.report.solve;

import java.io.IOException;
import java.io.StringWriter;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Style;
import org.silverpep.app.report.verify.ModelClaimReport;
import org.silverpep.proof.ModelCertificate;

/** The proof of a model's bound, as a LaTeX document that needs no package. */
public final class WeightsLatex {
  private static final String START =
      """
      \\documentclass{article}
      \\begin{document}
      \\raggedright
      \\noindent\\textbf{Claim.} The metric of the model is at most $\\tau = @upper$. Each number of
      the model stands for the nearest IEEE double@fractions.

      \\medskip\\noindent\\textbf{Proof.} Write each row $r$ of the model as $e_r \\le 0$ or $e_r = 0$. For a
      function with curvature between $\\mu$ and $L$, the row $(i,j)$ is the interpolation inequality
      that bounds its value at sample $i$ from sample $j$, divided by $L - \\mu$ if that is finite.
      Give each row the weight $w_r$ of the table, or $0$ if it is not listed. A row of infinite weight
      says that some vectors are zero. A check in exact rational arithmetic shows that
      \\[ \\tau - \\mathrm{metric} + \\sum_r w_r \\, e_r \\]
      is a sum of squares and of non-negative terms. The table rounds the certificate's exact weights.
      \\par\\medskip
      """;

  private WeightsLatex() {}

  /** Returns the document for a report that lists a verified proof's weights. */
  public static String of(ModelCertificate proof, WeightsReport weights) throws IOException {
    String upper =
        Decimals.up(proof.upper(), ModelReport.DIGITS).replaceFirst("e(.*)", " \\\\cdot 10^{$1}");
    String fractions =
        proof.fractions().isEmpty()
            ? ""
            : ", except that the proof reads " + ModelClaimReport.reading(proof);
    StringWriter document =
        new StringWriter().append(START.replace("@upper", upper).replace("@fractions", fractions));
    new Style(Format.LATEX, Digits.USUAL).write(weights, document);
    return document.append("\\end{document}\n").toString();
  }
}
