package org.silverpep.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's function has failed at some parameters. Its own exception is the cause. */
public final class BuildException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final LinkedHashMap<String, Double> parameters;

  BuildException(Map<String, Double> parameters, @Nullable Throwable cause) {
    super("the function failed at " + parameters + (cause == null ? "" : ": " + cause), cause);
    this.parameters = new LinkedHashMap<>(parameters);
  }

  /** Returns the values that the function was called with. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parameters);
  }
}
