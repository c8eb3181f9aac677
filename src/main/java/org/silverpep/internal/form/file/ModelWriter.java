package org.silverpep.internal.form.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;

/** Writes a form as it was stated, with each sum once. */
final class ModelWriter {
  private final Form form;
  private final List<Object> sums = new ArrayList<>();
  private final Evaluator<Integer> numbers = new Evaluator<>(k -> k, this::sum);

  ModelWriter(Form form) {
    this.form = form;
  }

  Tall document(String description, @Nullable Period period) {
    List<JsonObject> families = form.families().stream().map(this::family).toList();
    List<JsonObject> rows = form.rows().stream().map(this::row).toList();
    List<JsonObject> metrics =
        form.metrics().stream().map(metric -> terms(metric, new JsonObject())).toList();
    JsonObject carried = period == null ? null : period(period);
    JsonObject file =
        new JsonObject()
            .put("format", ModelFile.FORMAT)
            .put("format_version", period == null ? 1 : ModelFile.VERSION);
    if (!description.isEmpty()) {
      file.put("description", description);
    }
    file.put("vectors", form.vectors())
        .put("points", form.points().stream().boxed().toList())
        .put("scalars", form.scalars())
        .put("non_negative", form.nonNegative().stream().boxed().toList())
        .put("sums", new Tall(sums))
        .put("families", new Tall(families))
        .put("rows", new Tall(rows))
        .put("metrics", new Tall(metrics))
        .put("relaxations", List.copyOf(form.relaxations()));
    return new Tall(carried == null ? file : file.put("period", new Tall(carried)));
  }

  private JsonObject period(Period period) {
    return new JsonObject()
        .put("before", state(period.before()))
        .put("after", state(period.after()))
        .put("names", period.names())
        .put("initial", period.initial().stream().sorted().toList());
  }

  private JsonObject state(Period.State state) {
    return new JsonObject()
        .put("vectors", state.vectors().stream().map(numbers::of).toList())
        .put(
            "values",
            state.values().stream().map(value -> terms(value, new JsonObject())).toList());
  }

  private int sum(Vec vector, List<Integer> parts) {
    sums.add(
        IntStream.range(0, parts.size())
            .mapToObj(p -> List.of(number(vector.weight(p)), parts.get(p)))
            .toList());
    return form.vectors() + sums.size() - 1;
  }

  /** Adds the fields of an expression to an object, and returns it. */
  private JsonObject terms(Expr expression, JsonObject fields) {
    if (!expression.products().isEmpty()) {
      fields.put(
          "products",
          expression.products().stream()
              .map(p -> List.of(number(p.weight()), numbers.of(p.left()), numbers.of(p.right())))
              .toList());
    }
    if (!expression.scalars().isEmpty()) {
      fields.put(
          "scalars",
          expression.scalars().stream().map(s -> List.of(number(s.weight()), s.index())).toList());
    }
    if (expression.constant() != 0) {
      fields.put("constant", number(expression.constant()));
    }
    return fields;
  }

  private JsonObject row(Row row) {
    Name name = row.name();
    JsonObject fields = new JsonObject().put("name", name.family());
    if (name.i() != Name.NONE) {
      fields.put(
          "samples",
          name.j() == Name.NONE
              ? List.of(label(name.i()))
              : List.of(label(name.i()), label(name.j())));
    }
    if (row.equality()) {
      fields.put("equality", true);
    }
    return terms(row.excess(), fields);
  }

  private JsonObject family(Family family) {
    Family.Curvature curvature = family.curvature();
    JsonObject fields =
        new JsonObject()
            .put("name", family.name())
            .put("mu", number(curvature.mu()))
            .put("L", curvature.smooth() ? number(curvature.smoothness()) : null);
    if (curvature.unit() != 1) {
      fields.put("unit", number(curvature.unit()));
    }
    if (family.quadratic()) {
      fields.put("quadratic", true);
    }
    if (family.distant()) {
      fields.put("distant", true);
    }
    if (!family.dropped().isEmpty()) {
      fields.put(
          "dropped",
          family.dropped().stream().map(row -> List.of(label(row.i()), label(row.j()))).toList());
    }
    return fields.put("samples", new Tall(family.samples().stream().map(this::sample).toList()));
  }

  private JsonObject sample(Probe sample) {
    Vec gradient = sample.gradient();
    return new JsonObject()
        .put("number", label(sample.number()))
        .put("x", numbers.of(sample.x()))
        .put("gradient", gradient == null ? null : numbers.of(gradient))
        .put("value", terms(sample.value(), new JsonObject()));
  }

  private static Number number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a coefficient of the model overflows a double");
    }
    return JsonWriter.shortest(value);
  }

  private static Object label(int sample) {
    return sample == Name.STAR ? "*" : sample;
  }
}
