package org.silverpep.app.cli.serve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Work that a client asks for.
 *
 * @param options by name, without the dashes of the flag
 * @param each for a batch: the first argument of each run
 * @param text whether the answer should also hold what the command would print
 */
record Request(
    String command,
    List<Value> arguments,
    Map<String, Value> options,
    @Nullable List<Value> each,
    boolean text) {
  /** The version of the protocol. It changes only when a valid request would change its meaning. */
  static final int PROTOCOL = 1;
}
