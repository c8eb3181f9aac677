package org.silverpep.app.report.schedule;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.internal.input.method.MatrixJson;
import org.silverpep.internal.method.Coefficients;
import org.silverpep.internal.method.MethodFile;
import org.silverpep.schedule.Schedule;

/** A method with memory. As text and as JSON it is a method file, at full precision. */
public record MethodReport(Schedule method) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    return MethodFile.text(method).lines().toList();
  }

  @Override
  public Object document() {
    return MethodFile.fields(method, new Fields());
  }

  /** The rows of a method with no prox read back as {@code matrix:FILE}. */
  @Override
  public List<Fields> rows() {
    List<double[][]> tables = Coefficients.of(method).tables();
    List<Fields> rows = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      for (int t = 0; t < method.n(); t++) {
        Fields row = new Fields();
        if (tables.size() > 1) {
          row.put("table", MatrixJson.name(k)).put("t", t);
        }
        double[] entries = tables.get(k)[t];
        for (int j = 0; j < method.n(); j++) {
          row.put("j" + j, j < entries.length ? entries[j] : 0);
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
