package org.silverpep.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;

/** Writes a form as the request that PEPit's back end would send for it. */
final class PepitRequestWriter {
  private record Probe(MultipliedOut x, MultipliedOut g, MultipliedOut f) {
    @Override
    public String toString() {
      return List.of(x, g, f).toString();
    }
  }

  private final Map<Vec, MultipliedOut> known = new LinkedHashMap<>();
  private final List<String> constraints = new ArrayList<>();
  private final List<String> matrices = new ArrayList<>();
  private final List<String> functions = new ArrayList<>();
  private int vectors;

  private PepitRequestWriter(int vectors) {
    this.vectors = vectors;
  }

  static String json(Form form) {
    PepitRequestWriter writer = new PepitRequestWriter(form.vectors());
    MultipliedOut objective = MultipliedOut.of(form.scalars());
    form.metrics().forEach(metric -> writer.add(objective.minus(writer.of(metric)), false));
    form.nonNegative().stream().forEach(j -> writer.add(MultipliedOut.of(j).times(-1), false));
    Map<String, List<Row>> matrixRows = new LinkedHashMap<>();
    for (Row row : form.rows()) {
      if (row.name().family().matches(".*\\.(matrix|norm|spectrum)")) {
        matrixRows.computeIfAbsent(row.name().family(), name -> new ArrayList<>()).add(row);
      } else {
        writer.add(writer.of(row.excess()), row.equality());
      }
    }
    matrixRows.values().forEach(writer::addMatrix);
    form.families().forEach(writer::addFamily);
    return "{\"vectors\":%s,\"scalars\":%s,\"objective\":%s,\"constraints\":%s,\"matrices\":%s,\"functions\":%s}"
        .formatted(
            writer.vectors,
            form.scalars() + 1,
            objective,
            writer.constraints,
            writer.matrices,
            writer.functions);
  }

  private int add(MultipliedOut excess, boolean equality) {
    constraints.add("[" + excess + (equality ? ",\"==\"]" : ",\"<=\"]"));
    return constraints.size() - 1;
  }

  /** The builder ends the row of each entry with the product of two further basis vectors. */
  private void addMatrix(List<Row> rows) {
    int first = factors(rows.get(0)).left().newest();
    int order = factors(rows.get(rows.size() - 1)).left().newest() - first + 1;
    MultipliedOut[][] matrix = new MultipliedOut[order][order];
    for (Row row : rows) {
      int i = factors(row).left().newest() - first;
      int j = factors(row).right().newest() - first;
      matrix[i][j] = of(row.excess()).plus(1, MultipliedOut.of(first + i, first + j));
      matrix[j][i] = matrix[j][i] == null ? matrix[i][j] : matrix[j][i];
    }
    matrices.add(Arrays.deepToString(matrix));
  }

  private static Expr.Product factors(Row row) {
    return row.excess().products().get(row.excess().products().size() - 1);
  }

  private void addFamily(Family family) {
    double mu = family.curvature().mu() / family.curvature().unit();
    double l = family.curvature().smoothness() / family.curvature().unit();
    List<Probe> samples = new ArrayList<>();
    for (Family.Probe probe : family.samples()) {
      MultipliedOut g =
          probe.gradient() == null ? MultipliedOut.of(vectors++) : of(probe.gradient());
      samples.add(new Probe(of(probe.x()), g, of(probe.value())));
    }
    Integer[][] table = new Integer[samples.size()][samples.size()];
    if (family.quadratic()) {
      addQuadratic(samples, samples.get(family.samples().indexOf(family.anchor())), mu, l, table);
    } else {
      for (int i = 0; i < table.length; i++) {
        for (int j = 0; j < table.length; j++) {
          table[i][j] = i == j ? null : add(pair(samples.get(i), samples.get(j), mu, l), false);
        }
      }
    }
    functions.add(
        Arrays.asList(
                samples,
                mu > 0 ? mu : null,
                Double.isFinite(l) ? l : null,
                List.of(Arrays.deepToString(table)))
            .toString());
  }

  /** The interpolation inequality in the terms of Taylor, Hendrickx and Glineur. */
  private static MultipliedOut pair(Probe i, Probe j, double mu, double l) {
    MultipliedOut move = i.x.minus(j.x);
    MultipliedOut change = i.g.minus(j.g);
    MultipliedOut rest = move.plus(-1 / l, change);
    return j.g
        .dot(move)
        .plus(1 / (2 * l), change.dot(change))
        .plus(mu / (2 * (1 - mu / l)), rest.dot(rest))
        .minus(i.f.minus(j.f));
  }

  /** The conditions of Bousselmi, Hendrickx and Glineur. */
  private void addQuadratic(
      List<Probe> samples, Probe best, double mu, double l, Integer[][] table) {
    MultipliedOut[][] matrix = new MultipliedOut[table.length][table.length];
    for (int i = 0; i < table.length; i++) {
      Probe a = samples.get(i);
      MultipliedOut za = a.x.minus(best.x);
      add(a.f.minus(best.f).minus(za.times(0.5).dot(a.g)), true);
      for (int j = 0; j < table.length; j++) {
        Probe b = samples.get(j);
        MultipliedOut zb = b.x.minus(best.x);
        table[i][j] = j > i ? add(za.dot(b.g).minus(zb.dot(a.g)), true) : null;
        matrix[i][j] =
            a.g.times(l + mu).dot(zb).minus(a.g.dot(b.g)).minus(za.times(mu * l).dot(zb));
      }
    }
    matrices.add(Arrays.deepToString(matrix));
  }

  private MultipliedOut of(Vec vector) {
    MultipliedOut sum = known.get(vector);
    if (sum == null) {
      sum = vector.isBasis() ? MultipliedOut.of(vector.newest()) : MultipliedOut.ZERO;
      for (int p = 0; p < vector.parts().size(); p++) {
        sum = sum.plus(vector.weight(p), of(vector.parts().get(p)));
      }
      known.put(vector, sum);
    }
    return sum;
  }

  private MultipliedOut of(Expr expression) {
    MultipliedOut sum = MultipliedOut.of().times(expression.constant());
    for (Expr.Product product : expression.products()) {
      sum = sum.plus(product.weight(), of(product.left()).dot(of(product.right())));
    }
    for (Expr.Scalar scalar : expression.scalars()) {
      sum = sum.plus(scalar.weight(), MultipliedOut.of(scalar.index()));
    }
    return sum;
  }
}
