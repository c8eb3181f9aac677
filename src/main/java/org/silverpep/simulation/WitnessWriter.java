package org.silverpep.simulation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;

/** Writes a witness file's JSON, in ASCII and with every double at full precision. */
final class WitnessWriter {
  static final String FORMAT = "silverpep-witness";

  /** Version 2 adds momentum and the iterate. A file that needs neither is written as version 1. */
  static final int VERSION = 2;

  private WitnessWriter() {}

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  static String text(WitnessFile file) {
    Witness witness = file.witness();
    StringWriter out = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      Optional<Momentum> momentum = file.schedule().momentum();
      boolean plain = momentum.isEmpty() && witness.iterate() == Iterate.LAST;
      json.writeNumberField("format_version", plain ? 1 : VERSION);
      json.writeStringField("schedule", file.schedule().name());
      vector(json, "steps", file.schedule().steps());
      if (momentum.isPresent()) {
        json.writeStringField("momentum", label(momentum.get()));
        json.writeNumberField("horizon", file.schedule().horizon());
      }
      if (!plain) {
        json.writeStringField("iterate", label(witness.iterate()));
      }
      json.writeStringField("method", file.method());
      json.writeStringField("class", file.problemClass());
      json.writeStringField("metric", label(file.metric()));
      json.writeStringField("initial", label(file.initial()));
      json.writeNumberField("mu", file.mu());
      json.writeNumberField("ratio", file.ratio());
      vector(json, "start", witness.start());
      vector(json, "minimiser", witness.minimiser());
      json.writeNumberField("f_mu", witness.mu());
      pieces(json, "f", witness.envelope());
      json.writeStringField("h_kind", label(witness.kind()));
      if (witness.kind() != Witness.Kind.NONE) {
        pieces(json, "h", witness.second());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out + "\n";
  }

  private static void vector(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private static void pieces(JsonGenerator json, String term, AffinePieces pieces)
      throws IOException {
    json.writeArrayFieldStart(term + "_slopes");
    for (double[] slope : pieces.slopes()) {
      json.writeArray(slope, 0, slope.length);
    }
    json.writeEndArray();
    vector(json, term + "_intercepts", pieces.intercepts());
  }
}
