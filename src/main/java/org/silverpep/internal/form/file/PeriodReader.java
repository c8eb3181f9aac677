package org.silverpep.internal.form.file;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.json.Cursor;

/** Reads the field {@code period} of a model whose other fields are known. */
final class PeriodReader {
  private final Form form;
  private final Function<Cursor, Vec> vector;
  private final Function<Cursor, Expr> value;
  private final Function<Cursor, String> name;

  private Period.@Nullable State before;
  private Period.@Nullable State after;
  private List<String> names = List.of();
  private List<String> initial = List.of();

  /** What has been read, if anything has. */
  @Nullable Period period;

  PeriodReader(
      Form form,
      Function<Cursor, Vec> vector,
      Function<Cursor, Expr> value,
      Function<Cursor, String> name) {
    this.form = form;
    this.vector = vector;
    this.value = value;
    this.name = name;
  }

  void read(Cursor at) {
    at.fields(
        field -> {
          switch (field) {
            case "before" -> before = state(at);
            case "after" -> after = state(at);
            case "names" -> names = at.list(2 * Period.MOST_CARRIED, () -> name.apply(at));
            case "initial" -> initial = at.list(ModelFile.MOST_ITEMS, at::text);
            default -> throw at.unknown(field, "before, after, names and initial");
          }
        });
    Period.State start = at.required("before", before);
    Period.State end = at.required("after", after);
    try {
      period = new Period(start, end, names, new LinkedHashSet<>(initial));
      period.requireRepeatable(form);
    } catch (IllegalArgumentException e) {
      throw at.error(String.valueOf(e.getMessage()));
    }
  }

  private Period.State state(Cursor at) {
    List<Vec> vectors = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    at.fields(
        field -> {
          switch (field) {
            case "vectors" -> vectors.addAll(at.list(Period.MOST_CARRIED, () -> vector.apply(at)));
            case "values" -> values.addAll(at.list(Period.MOST_CARRIED, () -> value.apply(at)));
            default -> throw at.unknown(field, "vectors and values");
          }
        });
    return new Period.State(List.copyOf(vectors), List.copyOf(values));
  }
}
