package org.silverpep.simulation;

import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** Writes a witness file's JSON, in ASCII and with every double at full precision. */
final class WitnessWriter {
  static final String FORMAT = "silverpep-witness";

  /**
   * Version 2 has FISTA's kind of momentum and the iterate, and version 3 any memory, mu below 0
   * and x0 among the best. A file is written in the first version that holds it.
   */
  static final int VERSION = 3;

  private WitnessWriter() {}

  /** Returns the first version that holds a file. */
  static int version(WitnessFile file) {
    Schedule schedule = file.schedule();
    Iterate iterate = file.witness().iterate();
    if (!schedule.memory().equals(schedule.momentum())
        || file.mu() < 0
        || file.witness().countsStart()) {
      return 3;
    }
    return schedule.momentum().isEmpty() && iterate == Iterate.LAST ? 1 : 2;
  }

  static String text(WitnessFile file) {
    Witness witness = file.witness();
    JsonObject json =
        new JsonObject()
            .put("format", FORMAT)
            .put("format_version", version(file))
            .put("schedule", file.schedule().name())
            .put("steps", file.schedule().steps());
    MemoryJson.write(file.schedule(), json);
    if (version(file) > 1) {
      json.put("iterate", witness.iterate());
    }
    if (witness.countsStart()) {
      json.put("with_start", true);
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
