package org.silverpep.internal.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values in order, each of a type that {@link JsonWriter} writes. */
public class JsonObject {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  public JsonObject() {}

  /** Sets a value. */
  public JsonObject put(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  /** Returns the values by their names. */
  public final Map<String, @Nullable Object> values() {
    return Collections.unmodifiableMap(values);
  }
}
