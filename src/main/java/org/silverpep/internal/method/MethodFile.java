package org.silverpep.internal.method;

import java.util.List;
import org.silverpep.internal.input.method.MatrixJson;
import org.silverpep.internal.input.method.MethodJson;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.method.momentum.MomentumForm;
import org.silverpep.schedule.Schedule;

/** Writes any method as a method file, which {@code ScheduleSpec} reads. */
public final class MethodFile {
  private MethodFile() {}

  /** Returns the text of the file, with each row of the matrix on a line. */
  public static String text(Schedule method) {
    return JsonWriter.file(new JsonWriter.Tall(fields(method, new JsonObject(), true)));
  }

  /** Adds the fields of the file to an object. */
  public static <T extends JsonObject> T fields(Schedule method, T json) {
    return fields(method, json, false);
  }

  private static <T extends JsonObject> T fields(Schedule method, T json, boolean tall) {
    List<double[][]> tables = Coefficients.of(method).tables();
    JsonObject matrix = new JsonObject();
    for (int k = 0; k < tables.size(); k++) {
      matrix.put(MatrixJson.name(k), laidOut(List.of(tables.get(k)), tall));
    }
    json.put("format", MethodJson.FORMAT)
        .put("format_version", MethodJson.VERSION)
        .put("schedule", method.name())
        .put("n", method.n())
        .put("matrix", laidOut(matrix, tall));
    MomentumForm.of(tables)
        .ifPresent(
            form -> {
              JsonObject shown = new JsonObject().put("recurrence", form.recurrence());
              form.weights().forEach(shown::put);
              json.put("momentum_form", laidOut(shown.put("error", form.error()), tall));
            });
    json.put("notes", method.notes());
    return json;
  }

  private static Object laidOut(Object value, boolean tall) {
    return tall ? new JsonWriter.Tall(value) : value;
  }
}
