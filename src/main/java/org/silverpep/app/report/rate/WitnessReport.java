package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.simulation.WitnessFile;

/** The report of a rate, with what the witness that was saved at {@code path} reaches. */
public record WitnessReport(Report rate, String path, WitnessFile saved) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(rate.lines(digits));
    lines.add("");
    lines.add(
        "Wrote the witness "
            + path
            + ": a problem of dimension "
            + saved.witness().dimension()
            + " on which a run reaches "
            + Decimals.down(saved.ratio(), digits.or(10)));
    return lines;
  }

  @Override
  public Object document() {
    return extend((Fields) rate.document());
  }

  @Override
  public List<Fields> rows() {
    return rate.rows().stream().map(this::extend).toList();
  }

  private Fields extend(Fields fields) {
    return fields
        .put("witness", path)
        .put("witness_dimension", saved.witness().dimension())
        .put("witness_ratio", saved.ratio());
  }
}
