package org.silverpep.app.report;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.json.JsonObject;

/**
 * Named values in order: a JSON object or a CSV row. A value is text, a number, a {@code double[]},
 * further fields, a list of these, or null.
 */
public final class Fields extends JsonObject {
  public Fields() {}

  /** Sets a value. An enum becomes its label, and a number that is not finite becomes null. */
  @Override
  public Fields put(String name, @Nullable Object value) {
    if (value instanceof Enum<?> choice) {
      super.put(name, Text.label(choice));
    } else {
      super.put(name, value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
    return this;
  }
}
