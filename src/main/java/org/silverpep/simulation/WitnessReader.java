package org.silverpep.simulation;

import static org.silverpep.internal.io.Messages.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.MalformedJson;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Memory;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Reads a witness file's JSON strictly: every field once, none unknown, all within limits. */
final class WitnessReader {
  static final int MAX_MEGABYTES = 64;
  private static final int MAX_SIZE = 2048;
  private static final double MAX_MAGNITUDE = 1e100;
  private static final String FIX = "; make one with pep rate SCHEDULE --witness FILE";

  private final Map<String, Object> fields = new HashMap<>();

  private WitnessReader() {}

  static WitnessFile read(String text) {
    WitnessReader reader = new WitnessReader();
    try {
      requireFormat(text);
      Cursor.read(text, at -> at.fields(name -> reader.fields.put(name, value(at, name))));
    } catch (MalformedJson e) {
      throw new IllegalArgumentException("not a witness: " + e.getMessage() + FIX, e);
    }
    WitnessFile file = reader.build();
    if (reader.field("format_version", Double.class) < WitnessWriter.version(file)) {
      throw new IllegalArgumentException(
          "only a witness of version 3 can have a matrix, constant momentum, a mu below 0 or x0 among the best"
              + FIX);
    }
    Instance.of(file.witness());
    return file;
  }

  /** Looks at the format first, so that another kind of file is named as such. */
  private static void requireFormat(String text) {
    if (!Cursor.peek(text, "format").equals(Optional.of(WitnessWriter.FORMAT))) {
      throw new IllegalArgumentException(
          "not a witness: it lacks \"format\": \"" + WitnessWriter.FORMAT + "\"" + FIX);
    }
    String version = Cursor.peek(text, "format_version").orElse("");
    if (!version.matches("[1-" + WitnessWriter.VERSION + "](\\.0*)?")) {
      throw new IllegalArgumentException(
          "format_version is "
              + quote(version)
              + ", but this pep reads witnesses of version 1 to "
              + WitnessWriter.VERSION
              + FIX);
    }
  }

  private static Object value(Cursor at, String name) {
    return switch (name) {
      case "format", "schedule", "method", "class" -> at.text();
      case "metric" -> at.choice(List.of(Quantity.values()));
      case "initial" -> at.choice(List.of(Quantity.DISTANCE, Quantity.GAP));
      case "h_kind" -> at.choice(List.of(Witness.Kind.values()));
      case "momentum" -> at.choice(List.of(Momentum.values()));
      case "constant_momentum" -> MemoryJson.constantMomentum(at);
      case "matrix" -> MemoryJson.matrix(at);
      case "with_start" -> at.flag();
      case "iterate" -> at.choice(List.of(Iterate.values()));
      case "format_version", "mu", "f_mu" -> number(at, MAX_MAGNITUDE);
      case "horizon" -> number(at, Schedule.MAX_STEPS);
      case "ratio" -> at.number();
      case "steps" -> vector(at, Schedule.MAX_STEPS);
      case "start", "minimiser", "f_intercepts", "h_intercepts" -> vector(at, MAX_SIZE);
      case "f_slopes", "h_slopes" ->
          at.list(MAX_SIZE, () -> vector(at, MAX_SIZE)).toArray(double[][]::new);
      default -> throw at.error("a witness has no field " + quote(name) + "; remove it");
    };
  }

  private static double number(Cursor at, double limit) {
    double value = at.number();
    if (Math.abs(value) > limit) {
      throw at.error(value + " is past the limit of " + limit + FIX);
    }
    return value;
  }

  private static double[] vector(Cursor at, int most) {
    DoubleStream.Builder values = DoubleStream.builder();
    at.items(most, () -> values.add(number(at, MAX_MAGNITUDE)));
    return values.build().toArray();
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
    Witness.Kind kind = field("h_kind", Witness.Kind.class);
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
            first ? Iterate.LAST : field("iterate", Iterate.class),
            Boolean.TRUE.equals(fields.get("with_start")));
    return new WitnessFile(
        witness,
        schedule().named(field("schedule", String.class)),
        field("method", String.class),
        field("class", String.class),
        field("metric", Quantity.class),
        field("initial", Quantity.class),
        field("mu", Double.class),
        field("ratio", Double.class));
  }

  private Schedule schedule() {
    double[] steps = field("steps", double[].class);
    boolean tuned = fields.containsKey("momentum") || fields.containsKey("horizon");
    List<Memory> memories =
        Stream.of("constant_momentum", "matrix")
            .filter(fields::containsKey)
            .map(name -> field(name, Memory.class))
            .toList();
    if (memories.size() + (tuned ? 1 : 0) > 1) {
      throw new IllegalArgumentException("the witness states two methods" + FIX);
    }
    if (!memories.isEmpty()) {
      return MemoryJson.schedule(memories.get(0), steps);
    }
    if (!tuned) {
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
    return Schedules.of(field("momentum", Momentum.class), (int) horizon).withSteps(steps);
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
}
