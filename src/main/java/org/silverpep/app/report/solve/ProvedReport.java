package org.silverpep.app.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.verify.ModelClaimReport;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.Proof;

/**
 * A report with the bound that has been proved.
 *
 * @param solved the report to add to
 * @param proof a certificate that has been verified
 */
public record ProvedReport(Report solved, Proof proof) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(solved.lines(digits));
    lines.add("");
    lines.addAll(statement(digits));
    return lines;
  }

  private List<String> statement(Digits digits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "verified in exact arithmetic: the rate is at most "
            + Decimals.up(proof.upper(), digits.or(ModelReport.DIGITS)));
    if (proof instanceof ModelCertificate model && !model.fractions().isEmpty()) {
      lines.add("the proof reads " + ModelClaimReport.reading(model));
    }
    return lines;
  }

  @Override
  public Grid grid(Digits digits) {
    Grid grid = solved.grid(digits);
    List<String> notes = new ArrayList<>(grid.notes());
    notes.addAll(statement(digits));
    return new Grid(grid.caption(), grid.headings(), grid.rows(), notes, grid.keys());
  }

  @Override
  public Object document() {
    return ((Fields) solved.document()).put("proved_upper", proof.upper());
  }

  @Override
  public List<Fields> rows() {
    return List.of(solved.rows().get(0).put("proved_upper", proof.upper()));
  }
}
