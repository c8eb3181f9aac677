package org.silverpep.app.report.verify;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.LatexOutput;
import org.silverpep.app.report.LatexText;
import org.silverpep.app.report.SettingText;
import org.silverpep.internal.exact.form.ModelText;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.io.Messages;
import org.silverpep.proof.ModelCertificate;

/** A model, its bound and the proof, as a LaTeX document that stands alone and needs no package. */
public final class ModelLatex {
  private static final String START =
      """
      \\documentclass{article}
      \\setlength{\\parskip}{0.6ex}
      \\begin{document}
      \\raggedright

      """;

  private static final String PAIRS =
      """
      Let $a$ be a function's sample $*$, or else its first. With $r = L - \\mu$ and
      $z_i = x_i - x_a$, its sample $i = (x_i, g_i, f_i)$ has
      \\[ p_i = \\frac{g_i - g_a - \\mu z_i}{r}, \\qquad y_i = z_i - p_i, \\]
      \\[ \\varphi_i = \\frac{f_i - f_a - \\langle g_a, z_i \\rangle - \\mu \\|z_i\\|^2/2}{r}
         - \\frac{\\|p_i\\|^2}{2}. \\]
      With no $L$, take $r = 1$ and $y_i = z_i$, and drop the last term of $\\varphi_i$. The row
      $f(i,j)$ of a function $f$ is its interpolation inequality
      \\[ \\varphi_j + \\langle p_j, y_i - y_j \\rangle - \\varphi_i \\le 0. \\]
      """;

  private static final String QUADRATIC =
      """
      A quadratic also has $\\varphi_i - \\langle p_i, y_i \\rangle / 2 = 0$, the row
      \\mbox{$f$.value$(i)$}. The $\\langle p_i, y_j \\rangle$ form the Gram matrix of some vectors
      $q_i$, so the row \\mbox{$f$.hessian$(i,j)$} is
      $\\langle p_i, y_j \\rangle - \\langle q_i, q_j \\rangle = 0$. If the minimiser may be at any
      place, that row gains $2 \\varphi_i - \\langle p_i, y_i \\rangle$.
      """;

  private static final String RIGID =
      """
      Where $\\mu = L$, the row \\mbox{$f$.gradient$(i)$} bounds the square of the numerator of $p_i$
      by $0$, and \\mbox{$f$.value$(i)$} says that the first numerator of $\\varphi_i$ is $0$.
      """;

  private static final String SEVERAL =
      """
      The row \\mbox{metric$(k)$} says that the metric less its term $k$, counted from $0$, is at
      most $0$.
      """;

  private static final String SUM =
      """

      Write each row $r$ as $e_r \\le 0$ or $e_r = 0$, with its right side moved to the left. Give it
      the weight $w_r$ of the table, or $0$ if it is not listed. A row of infinite weight bounds a sum
      of squares by zero, so those vectors are zero. A check in exact rational arithmetic shows that
      \\[ \\tau - \\mathrm{metric} + \\sum_r w_r \\, e_r \\]
      is a sum of squares and of non-negative terms, which proves the claim.

      The weights below are rounded to @digits significant digits. The check needs the exact ones, which are in
      the certificate of this proof.
      \\par\\medskip
      """;

  private final StringWriter out = new StringWriter();

  private ModelLatex() {}

  /** Returns the document for a certificate that has been verified. */
  public static String of(ModelCertificate proof) throws IOException {
    ProofFile file = ProofFile.parse(proof.json());
    Form form = file.proof().form();
    ModelText model = new ModelText(form);
    ModelLatex latex = new ModelLatex();
    latex.out.append(START);
    latex.claim(proof, file.question(), model);
    latex.model(model);
    if (file.question() == null && !file.description().isEmpty()) {
      latex.paragraph(
          "Its description, which is not checked: "
              + LatexText.of(Messages.oneLine(file.description())));
    }
    latex.proof(proof, form);
    return latex.out.append("\n\\end{document}\n").toString();
  }

  private void claim(ModelCertificate proof, @Nullable RateQuestion question, ModelText model) {
    String upper = math(Decimals.up(proof.upper(), BracketText.DIGITS));
    out.append("\\textbf{Claim.} ");
    if (question != null) {
      paragraph(
          LatexText.of(
              "For "
                  + SettingText.symbols(question.describe())
                  + ", and with F = f + h, the bound "
                  + SettingText.symbols(ClaimText.inequality(question, proof.upper(), Digits.USUAL))
                  + " holds. Here "
                  + (question.initial() == RateQuestion.Initial.GAP
                      ? "Δ bounds F(x0) − F*"
                      : "R bounds the distance from x0 to a minimiser x*")
                  + ". The model below is a run of this method, scaled to L = 1, with the"
                  + " linearisations of f and h at x* = 0 subtracted from them."));
    }
    paragraph("In any dimension, everything that fits the model below has the metric");
    paragraph("\\quad " + math(model.metric()) + " $\\le \\tau$, where $\\tau =$ " + upper + ".");
    String reading = ClaimText.reading(proof);
    paragraph(
        "Each number of the model stands for the nearest IEEE double"
            + (reading == null ? "" : ", except that the proof reads " + LatexText.of(reading))
            + ".");
  }

  private void model(ModelText model) {
    out.append("\\medskip\\textbf{Model.} ");
    for (ModelText.Sampled function : model.functions()) {
      String name = function.family().name();
      paragraph(
          "The function "
              + math(function.symbol())
              + (name.equals(function.symbol()) ? "" : ", named " + LatexText.of(name) + ",")
              + " is "
              + LatexText.of(SettingText.symbols(function.description()))
              + ". Its samples (point, gradient, value) are");
      function.samples().forEach(sample -> paragraph("\\quad " + math(sample)));
    }
    if (!model.definitions().isEmpty()) {
      paragraph("These vectors are sums, and all others are free:");
      model.definitions().forEach(definition -> paragraph("\\quad " + math(definition)));
    }
    paragraph(
        model.conditions().isEmpty() ? "There is no other condition." : "The other conditions are");
    model
        .conditions()
        .forEach(row -> paragraph("\\quad " + LatexText.of(row.name()) + ": " + math(row.text())));
  }

  private void proof(ModelCertificate proof, Form form) throws IOException {
    Set<String> rows = proof.multipliers().keySet();
    out.append("\\medskip\\textbf{Proof.} ")
        .append(form.families().isEmpty() ? "" : PAIRS)
        .append(form.families().stream().anyMatch(Family::quadratic) ? QUADRATIC : "")
        .append(
            form.families().stream().anyMatch(f -> f.curvature().range().isZero())
                    || rows.stream().anyMatch(row -> row.contains(".gradient("))
                ? RIGID
                : "")
        .append(form.metrics().size() > 1 ? SEVERAL : "")
        .append(SUM.replace("@digits", Integer.toString(BracketText.DIGITS)));
    LatexOutput.write(WeightsReport.listing("", proof.multipliers(), List.of(), Digits.USUAL), out);
  }

  private void paragraph(String source) {
    out.append(source).append("\n\n");
  }

  /** Sets a formula of {@link ModelText}. A line may break after any comma. */
  private static String math(String formula) {
    return "$"
        + formula
            .replaceAll("(?<![\\w\\[])([uvs])(\\d+)(?![\\w\\[])", "$1_{$2}")
            .replaceAll("(?<![\\w\\[])([0-9.]+)[eE](-?\\d+)", "$1 \\\\cdot 10^{$2}")
            .replaceAll("([xg])\\[(\\w+),([*0-9]+)]", "$1^{\\\\mathit{$2}}_{$3}")
            .replaceAll("([A-Za-z]\\w*)\\[([*0-9]+)]", "{\\\\mathit{$1}}_{$2}")
            .replace("none, at most ", "\\mbox{none}, \\mbox{at most }")
            .replaceFirst("^min\\(", "\\\\min(")
            .replace("<=", "\\le")
            .replace("<", "\\langle ")
            .replace(">", " \\rangle")
            .replace("|", "\\|")
            .replace(", ", ",\\allowbreak ")
        + "$";
  }
}
