package org.silverpep.app.report.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.internal.certify.Realisation;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;

/**
 * A model's report with the vectors and numbers of a worst case.
 *
 * @param model the report to add to
 * @param worst the worst case
 */
public record PointsReport(Report model, Realisation worst) implements Report {
  private static final int DIGITS = 6;

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(model.lines(digits));
    lines.add("");
    lines.add(caption(digits));
    Table table = new Table();
    cells(digits).forEach(table::add);
    lines.addAll(table.lines());
    return lines;
  }

  private String caption(Digits digits) {
    return "A worst case of dimension "
        + worst.dimension()
        + ", where the metric is "
        + Decimals.nearest(worst.metric(), digits.or(BracketText.DIGITS))
        + ".";
  }

  /** The samples say more than the unknowns that they are sums of, where there are any. */
  private List<List<String>> cells(Digits digits) {
    int shown = digits.or(DIGITS);
    List<List<String>> cells = new ArrayList<>();
    for (Family family : form().families()) {
      for (Probe sample : family.samples()) {
        String name = new Name(family.name(), sample.number(), Name.NONE).toString();
        Vec gradient = sample.gradient();
        cells.add(List.of(name, "x", text(worst.of(sample.x()), shown)));
        if (gradient != null) {
          cells.add(List.of(name, "gradient", text(worst.of(gradient), shown)));
        }
        cells.add(List.of(name, "value", Decimals.nearest(worst.of(sample.value()), shown)));
      }
    }
    if (cells.isEmpty()) {
      for (int k = 0; k < form().vectors(); k++) {
        cells.add(List.of(Integer.toString(k), "vector", text(worst.of(Vec.basis(k)), shown)));
      }
      for (int j = 0; j < form().scalars(); j++) {
        String value = Decimals.nearest(worst.of(Expr.scalar(j)), shown);
        cells.add(List.of(Integer.toString(j), "scalar", value));
      }
    }
    return cells;
  }

  private static String text(double[] vector, int digits) {
    return Arrays.stream(vector)
        .mapToObj(x -> Decimals.nearest(x, digits))
        .collect(Collectors.joining(", "));
  }

  private Form form() {
    return worst.shifted().form();
  }

  @Override
  public Grid grid(Digits digits) {
    return new Grid(
        caption(digits),
        List.of("sample", "of", "coordinates"),
        cells(digits),
        model.grid(digits).notes(),
        2);
  }

  @Override
  public Object document() {
    List<Fields> samples = new ArrayList<>();
    for (Family family : form().families()) {
      for (Probe sample : family.samples()) {
        Vec gradient = sample.gradient();
        samples.add(
            new Fields()
                .put("family", family.name())
                .put("number", sample.number() == Name.STAR ? "*" : (Object) sample.number())
                .put("x", worst.of(sample.x()))
                .put("gradient", gradient == null ? null : worst.of(gradient))
                .put("value", worst.of(sample.value())));
      }
    }
    Fields points =
        new Fields()
            .put("dimension", worst.dimension())
            .put("metric", worst.metric())
            .put(
                "vectors",
                IntStream.range(0, form().vectors()).mapToObj(k -> worst.of(Vec.basis(k))).toList())
            .put(
                "scalars",
                IntStream.range(0, form().scalars())
                    .mapToDouble(j -> worst.of(Expr.scalar(j)))
                    .toArray())
            .put("samples", samples);
    return ((Fields) model.document()).put("worst_case", points);
  }

  @Override
  public List<Fields> rows() {
    return List.of(
        model
            .rows()
            .get(0)
            .put("worst_case_dimension", worst.dimension())
            .put("worst_case_metric", worst.metric()));
  }
}
