package org.silverpep.internal.modelfile;

import static org.silverpep.internal.modelfile.JsonText.block;
import static org.silverpep.internal.modelfile.JsonText.field;
import static org.silverpep.internal.modelfile.JsonText.number;
import static org.silverpep.internal.modelfile.JsonText.object;
import static org.silverpep.internal.modelfile.JsonText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;

/** Writes a form as it was stated, with each sum once. */
final class ModelWriter {
  private final Form form;
  private final List<String> sums = new ArrayList<>();
  private final Evaluator<Integer> numbers = new Evaluator<>(k -> k, this::sum);

  ModelWriter(Form form) {
    this.form = form;
  }

  String text() {
    List<String> families = form.families().stream().map(this::family).toList();
    List<String> rows = form.rows().stream().map(this::row).toList();
    List<String> metrics = form.metrics().stream().map(metric -> object(terms(metric))).toList();
    return block(
            "{}",
            List.of(
                field("format", quote(ModelFile.FORMAT)),
                field("format_version", ModelFile.VERSION),
                field("vectors", form.vectors()),
                field("points", form.points().stream().boxed().toList()),
                field("scalars", form.scalars()),
                field("non_negative", form.nonNegative().stream().boxed().toList()),
                field("sums", block("[]", sums)),
                field("families", block("[]", families)),
                field("rows", block("[]", rows)),
                field("metrics", block("[]", metrics)),
                field("relaxations", form.relaxations().stream().map(JsonText::quote).toList())))
        + "\n";
  }

  private int sum(Vec vector, List<Integer> parts) {
    StringJoiner terms = new StringJoiner(", ", "[", "]");
    for (int p = 0; p < parts.size(); p++) {
      terms.add("[" + number(vector.weight(p)) + ", " + parts.get(p) + "]");
    }
    sums.add(terms.toString());
    return form.vectors() + sums.size() - 1;
  }

  private List<String> terms(Expr expression) {
    List<String> fields = new ArrayList<>();
    if (!expression.products().isEmpty()) {
      fields.add(
          field(
              "products",
              expression.products().stream()
                  .map(
                      p -> List.of(number(p.weight()), numbers.of(p.left()), numbers.of(p.right())))
                  .toList()));
    }
    if (!expression.scalars().isEmpty()) {
      fields.add(
          field(
              "scalars",
              expression.scalars().stream()
                  .map(s -> List.of(number(s.weight()), s.index()))
                  .toList()));
    }
    if (expression.constant() != 0) {
      fields.add(field("constant", number(expression.constant())));
    }
    return fields;
  }

  private String row(Row row) {
    Name name = row.name();
    List<String> fields = new ArrayList<>(List.of(field("name", quote(name.family()))));
    if (name.i() != Name.NONE) {
      fields.add(
          field(
              "samples",
              name.j() == Name.NONE
                  ? List.of(label(name.i()))
                  : List.of(label(name.i()), label(name.j()))));
    }
    if (row.equality()) {
      fields.add(field("equality", true));
    }
    fields.addAll(terms(row.excess()));
    return object(fields);
  }

  private String family(Family family) {
    Family.Curvature curvature = family.curvature();
    List<String> fields = new ArrayList<>();
    fields.add(field("name", quote(family.name())));
    fields.add(field("mu", number(curvature.mu())));
    fields.add(field("L", curvature.smooth() ? number(curvature.smoothness()) : "null"));
    if (curvature.unit() != 1) {
      fields.add(field("unit", number(curvature.unit())));
    }
    if (family.quadratic()) {
      fields.add(field("quadratic", true));
    }
    if (family.distant()) {
      fields.add(field("distant", true));
    }
    if (!family.dropped().isEmpty()) {
      fields.add(
          field(
              "dropped",
              family.dropped().stream()
                  .map(row -> List.of(label(row.i()), label(row.j())))
                  .toList()));
    }
    fields.add(field("samples", block("[]", family.samples().stream().map(this::sample).toList())));
    return object(fields);
  }

  private String sample(Probe sample) {
    Vec gradient = sample.gradient();
    return object(
        List.of(
            field("number", label(sample.number())),
            field("x", numbers.of(sample.x())),
            field("gradient", gradient == null ? "null" : numbers.of(gradient)),
            field("value", object(terms(sample.value())))));
  }

  private static String label(int sample) {
    return sample == Name.STAR ? "\"*\"" : Integer.toString(sample);
  }
}
