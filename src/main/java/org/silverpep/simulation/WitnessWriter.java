package org.silverpep.simulation;

import java.util.Optional;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Memory;

/** Writes a witness file's JSON, in ASCII and with every double at full precision. */
final class WitnessWriter {
  static final String FORMAT = "silverpep-witness";

  /**
   * Version 2 has FISTA's kind of momentum and the iterate, and version 3 any memory. A file is
   * written in the first version that holds it.
   */
  static final int VERSION = 3;

  private WitnessWriter() {}

  static String text(WitnessFile file) {
    Witness witness = file.witness();
    Optional<Memory> memory = file.schedule().memory();
    boolean plain = memory.isEmpty() && witness.iterate() == Iterate.LAST;
    JsonObject json =
        new JsonObject()
            .put("format", FORMAT)
            .put(
                "format_version",
                plain ? 1 : memory.equals(file.schedule().momentum()) ? 2 : VERSION)
            .put("schedule", file.schedule().name())
            .put("steps", file.schedule().steps());
    MemoryJson.write(file.schedule(), json);
    if (!plain) {
      json.put("iterate", witness.iterate());
    }
    json.put("method", file.method())
        .put("class", file.problemClass())
        .put("metric", file.metric())
        .put("initial", file.initial())
        .put("mu", file.mu())
        .put("ratio", file.ratio())
        .put("start", witness.start())
        .put("minimiser", witness.minimiser())
        .put("f_mu", witness.mu());
    pieces(json, "f", witness.envelope());
    json.put("h_kind", witness.kind());
    if (witness.kind() != Witness.Kind.NONE) {
      pieces(json, "h", witness.second());
    }
    return JsonWriter.indented(json);
  }

  private static void pieces(JsonObject json, String term, AffinePieces pieces) {
    json.put(term + "_slopes", pieces.slopes()).put(term + "_intercepts", pieces.intercepts());
  }
}
