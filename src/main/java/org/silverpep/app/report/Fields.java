package org.silverpep.app.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order: a JSON object or a CSV row. A value is text, a number, a {@code double[]},
 * further fields, a list of these, or null.
 */
public final class Fields {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public Fields() {}

  /** Sets a value. An enum becomes its label, and a number that is not finite becomes null. */
  public Fields put(String name, @Nullable Object value) {
    if (value instanceof Enum<?> choice) {
      values.put(name, Text.label(choice));
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      values.put(name, null);
    } else {
      values.put(name, value);
    }
    return this;
  }

  Map<String, @Nullable Object> values() {
    return values;
  }
}
