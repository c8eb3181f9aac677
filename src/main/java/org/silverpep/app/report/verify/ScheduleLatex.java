package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Text;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.Multiplier;

/**
 * A schedule's proof as a LaTeX document that needs only amsmath. It holds no text of the user's.
 */
public final class ScheduleLatex {
  private static final String DOCUMENT =
      """
      \\documentclass{article}
      \\usepackage{amsmath}
      \\allowdisplaybreaks
      \\begin{document}
      \\raggedright
      \\noindent\\textbf{Claim.} Let $f$ be $L$-smooth and $\\mu$-strongly convex with
      $\\mu/L \\ge @mu$, let @function, and let $F = f + h$ have a minimiser $x_*$. Let
      @method take the steps
      $x_{t+1} = x_t - (a_t/L)(\\nabla f(x_t) + s_{t+1})$ with $s_{t+1} \\in \\partial h(x_{t+1})$ and
      @steps
      Then
      \\[ @metric \\le \\tau \\, @unit \\]
      with $\\tau = @upper$.
      Each number stands for the nearest IEEE double.

      \\medskip\\noindent\\textbf{Proof.} Scale to $L = 1$, and let $\\mu$ be its lower bound above.
      Subtract from $f$ and $h$ their linearisations at $x_* = 0$, which leaves the iterates alone.
      @proof
      \\end{document}
      """;

  private static final String WEIGHTED_SUM =
      """
      Write $f = \\mu \\|x\\|^2/2 + (1 - \\mu) e$ with $e$ convex and $1$-smooth. For $f$ put
      $p_i = \\nabla e(x_i)$, $y_i = x_i - p_i$ and $\\varphi_i = e(x_i) - \\|p_i\\|^2/2$. For $h$ put
      $p_i = s_i$, $y_i = x_i$ and $\\varphi_i = h(x_i)$. Then $\\varphi_i \\ge 0$, and
      \\[ Q_{i,j} = \\varphi_i - \\varphi_j - \\langle p_j, y_i - y_j \\rangle \\ge 0 \\]
      for either function. Take the weights
      @weights
      A check in exact rational arithmetic shows that
      \\begin{multline*}
      \\tau \\, @start - \\bigl(@metric\\bigr) \\\\
         - \\sum_{i,j} w^f_{i,j} Q^f_{i,j} - \\sum_{i,j} w^h_{i,j} Q^h_{i,j}
      \\end{multline*}
      is a non-negative combination of the $\\varphi_i$ plus a positive semidefinite quadratic form in
      $x_0$ and the $p_i$. Weights that are not listed are $0$. None is rounded: each is the double
      nearest to its digits.""";

  private static final String LANDING =
      "As $\\mu = L$, a step of $1$ lands on $x_*$, and the later steps stay there.";

  private ScheduleLatex() {}

  /** Returns the document for a certificate that has been verified. */
  public static String of(Certificate proof) {
    Claim claim = proof.claim();
    List<String> steps = new ArrayList<>();
    for (double step : claim.steps()) {
      steps.add("a_{" + steps.size() + "} &= " + number(step));
    }
    List<String> weights = proof.multipliers().stream().map(ScheduleLatex::weight).toList();
    boolean fromGap = claim.initial() == Claim.Initial.GAP;
    String start = fromGap ? "\\bigl(F(x_0) - F(x_*)\\bigr)" : "\\|x_0 - x_*\\|^2";
    return DOCUMENT
        .replace("@proof", claim.upper() == 0 ? LANDING : WEIGHTED_SUM)
        .replace("@mu", number(claim.relativeMu()))
        .replace("@method", method(claim))
        .replace("@function", function(claim))
        .replace("@steps", columns(steps))
        .replace("@weights", weights.isEmpty() ? "$w = 0$." : columns(weights))
        .replace("@metric", metric(claim))
        .replace("@unit", power(claim, fromGap) + start)
        .replace("@start", start)
        .replace("@upper", number(claim.upper()));
  }

  private static String method(Claim claim) {
    return (claim.method() == Claim.Method.GD ? "" : Text.label(claim.method()) + " ")
        + "gradient descent";
  }

  private static String function(Claim claim) {
    return switch (claim.method()) {
      case PROXIMAL -> "$h$ be closed and convex";
      case PROJECTED -> "$h$ be the indicator of a closed convex set";
      case GD -> "$h = 0$";
    };
  }

  private static String metric(Claim claim) {
    String n = "_{" + claim.steps().size() + "}";
    return switch (claim.metric()) {
      case GAP -> "F(x" + n + ") - F(x_*)";
      case DISTANCE -> "\\|x" + n + " - x_*\\|^2";
      case GRADIENT -> "\\|\\nabla f(x" + n + ") + s" + n + "\\|^2";
    };
  }

  private static String power(Claim claim, boolean fromGap) {
    return switch (claim.metric()) {
      case DISTANCE -> fromGap ? "L^{-1} " : "";
      case GAP -> fromGap ? "" : "L ";
      case GRADIENT -> fromGap ? "L " : "L^2 ";
    };
  }

  private static String weight(Multiplier row) {
    String points = row.name().substring(2, row.name().length() - 1);
    return "w^" + row.function() + "_{" + points + "} &= " + number(row.weight());
  }

  /** Two numbers of 17 digits, with their exponents, share a line only in small type. */
  private static String columns(List<String> cells) {
    StringBuilder text = new StringBuilder("\\par\\begingroup\\footnotesize\n\\begin{align*}\n");
    for (int k = 0; k < cells.size(); k++) {
      text.append(k == 0 ? "" : k % 2 == 1 ? " & " : " \\\\\n").append(cells.get(k));
    }
    return text.append("\n\\end{align*}\n\\endgroup").toString();
  }

  private static String number(double value) {
    return Double.toString(value).replaceFirst("E(.*)", " \\\\cdot 10^{$1}");
  }
}
