package org.silverpep.simulation;

import static org.silverpep.internal.io.Messages.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Reads a witness file's JSON strictly: every field once, none unknown, all within limits. */
final class WitnessReader {
  static final int MAX_MEGABYTES = 64;
  private static final int MAX_SIZE = 2048;
  private static final double MAX_MAGNITUDE = 1e100;
  private static final String FIX = "; make one with pep rate SCHEDULE --witness FILE";
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(16).maxNumberLength(100).build())
          .build();

  private final Map<String, Object> fields = new HashMap<>();

  private WitnessReader() {}

  static WitnessFile read(String text) {
    WitnessReader reader = new WitnessReader();
    try (JsonParser header = FACTORY.createParser(text);
        JsonParser body = FACTORY.createParser(text)) {
      requireFormat(header);
      reader.parse(body);
    } catch (StreamConstraintsException e) {
      throw new IllegalArgumentException(
          "not a witness: it nests too deeply or has too long a value" + FIX, e);
    } catch (IOException e) {
      String place =
          e instanceof JsonProcessingException syntax && syntax.getLocation() != null
              ? " at line " + syntax.getLocation().getLineNr()
              : "";
      throw new IllegalArgumentException(
          "not a witness: the JSON is cut short or broken" + place + FIX, e);
    }
    WitnessFile file = reader.build();
    Instance.of(file.witness());
    return file;
  }

  /** Looks at the format first, so that another kind of file is named as such. */
  private static void requireFormat(JsonParser json) throws IOException {
    String format = "";
    String version = "";
    if (json.nextToken() == JsonToken.START_OBJECT) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        if (name.equals("format")) {
          format = json.getText();
        } else if (name.equals("format_version")) {
          version = json.getText();
        }
        json.skipChildren();
      }
    }
    if (!format.equals(WitnessWriter.FORMAT)) {
      throw new IllegalArgumentException(
          "not a witness: it lacks \"format\": \"" + WitnessWriter.FORMAT + "\"" + FIX);
    }
    if (!version.matches("[1-" + WitnessWriter.VERSION + "](\\.0*)?")) {
      throw new IllegalArgumentException(
          "format_version is "
              + quote(version)
              + ", but this pep reads witnesses of version 1 to "
              + WitnessWriter.VERSION
              + FIX);
    }
    if (json.nextToken() != null) {
      throw error(json, "there is more after the witness; keep one in a file");
    }
  }

  private void parse(JsonParser json) throws IOException {
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      Object value =
          switch (name) {
            case "format",
                "schedule",
                "method",
                "class",
                "metric",
                "initial",
                "h_kind",
                "momentum",
                "iterate" -> {
              require(json, json.currentToken() == JsonToken.VALUE_STRING, name, "text");
              yield json.getText();
            }
            case "format_version", "mu", "f_mu" -> number(json, name, MAX_MAGNITUDE);
            case "horizon" -> number(json, name, Schedule.MAX_STEPS);
            case "ratio" -> number(json, name, Double.MAX_VALUE);
            case "steps" -> vector(json, name, Schedule.MAX_STEPS);
            case "start", "minimiser", "f_intercepts", "h_intercepts" ->
                vector(json, name, MAX_SIZE);
            case "f_slopes", "h_slopes" -> matrix(json, name);
            default -> throw error(json, "a witness has no field " + quote(name) + "; remove it");
          };
      if (fields.put(name, value) != null) {
        throw error(json, name + " is given twice; keep one");
      }
    }
  }

  private static double number(JsonParser json, String name, double limit) throws IOException {
    require(json, json.currentToken().isNumeric(), name, "numbers");
    double value = json.getDoubleValue();
    if (!(Math.abs(value) <= limit)) {
      throw error(json, name + " holds " + value + ", past the limit of " + limit + FIX);
    }
    return value;
  }

  private static double[] vector(JsonParser json, String name, int limit) throws IOException {
    require(json, json.currentToken() == JsonToken.START_ARRAY, name, "an array");
    DoubleStream.Builder values = DoubleStream.builder();
    for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
      requireRoom(json, name, count, limit);
      values.add(number(json, name, MAX_MAGNITUDE));
    }
    return values.build().toArray();
  }

  private static double[][] matrix(JsonParser json, String name) throws IOException {
    require(json, json.currentToken() == JsonToken.START_ARRAY, name, "an array");
    List<double[]> rows = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      requireRoom(json, name, rows.size(), MAX_SIZE);
      rows.add(vector(json, name, MAX_SIZE));
    }
    return rows.toArray(double[][]::new);
  }

  private static void requireRoom(JsonParser json, String name, int count, int limit) {
    if (count == limit) {
      throw error(json, name + " is longer than the limit of " + limit + "; use fewer steps");
    }
  }

  private static void require(JsonParser json, boolean holds, String name, String what) {
    if (!holds) {
      throw error(json, name + " must hold " + what + FIX);
    }
  }

  private static IllegalArgumentException error(JsonParser json, String message) {
    return new IllegalArgumentException(
        "line " + json.currentTokenLocation().getLineNr() + ": " + message);
  }

  private WitnessFile build() {
    boolean first = field("format_version", Double.class) == 1;
    for (String name : List.of("momentum", "horizon", "iterate")) {
      if (first && fields.containsKey(name)) {
        throw new IllegalArgumentException(
            "a witness of version 1 has no field " + quote(name) + FIX);
      }
    }
    double[] start = field("start", double[].class);
    Witness.Kind kind = choice("h_kind", Witness.Kind.values());
    boolean plain = kind == Witness.Kind.NONE;
    if (plain && (fields.containsKey("h_slopes") || fields.containsKey("h_intercepts"))) {
      throw new IllegalArgumentException("h_kind is none, but h has pieces; remove them");
    }
    Witness witness =
        new Witness(
            field("f_mu", Double.class),
            pieces("f", start.length, 1),
            kind,
            plain
                ? new AffinePieces(new double[0][], new double[0])
                : pieces("h", start.length, kind == Witness.Kind.MAXIMUM ? 1 : 0),
            start,
            field("minimiser", double[].class),
            first ? Iterate.LAST : choice("iterate", Iterate.values()));
    return new WitnessFile(
        witness,
        schedule().named(field("schedule", String.class)),
        field("method", String.class),
        field("class", String.class),
        choice("metric", Quantity.values()),
        choice("initial", new Quantity[] {Quantity.DISTANCE, Quantity.GAP}),
        field("mu", Double.class),
        field("ratio", Double.class));
  }

  private Schedule schedule() {
    double[] steps = field("steps", double[].class);
    if (!fields.containsKey("momentum") && !fields.containsKey("horizon")) {
      return Schedules.ofAnySign(steps);
    }
    double horizon = field("horizon", Double.class);
    if (horizon != Math.rint(horizon) || horizon < steps.length) {
      throw new IllegalArgumentException(
          "horizon is "
              + horizon
              + ", but must be a whole number, at least that of the steps"
              + FIX);
    }
    return Schedules.of(choice("momentum", Momentum.values()), (int) horizon).withSteps(steps);
  }

  private AffinePieces pieces(String term, int dimension, int fewest) {
    double[][] slopes = field(term + "_slopes", double[][].class);
    double[] intercepts = field(term + "_intercepts", double[].class);
    if (slopes.length < fewest
        || slopes.length != intercepts.length
        || Arrays.stream(slopes).anyMatch(slope -> slope.length != dimension)) {
      throw new IllegalArgumentException(
          term + " needs pieces, each with one intercept and a slope as long as start" + FIX);
    }
    return new AffinePieces(slopes, intercepts);
  }

  private <T> T field(String name, Class<T> type) {
    Object value = fields.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the witness has no " + name + FIX);
    }
    return type.cast(value);
  }

  private <E extends Enum<E>> E choice(String name, E[] choices) {
    String text = field(name, String.class);
    List<String> labels = Arrays.stream(choices).map(WitnessWriter::label).toList();
    if (!labels.contains(text)) {
      throw new IllegalArgumentException(
          name + " is " + quote(text) + ", but must be one of " + labels);
    }
    return choices[labels.indexOf(text)];
  }
}
