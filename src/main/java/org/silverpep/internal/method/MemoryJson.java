package org.silverpep.internal.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.method.MatrixJson;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Memory;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.schedule.StepMatrix;

/** The fields by which a report, a certificate or a witness states a method's memory. */
public final class MemoryJson {
  private @Nullable Memory memory;
  private @Nullable Integer horizon;

  /** Starts to read an object. */
  public MemoryJson() {}

  /** Adds the fields of a method's memory; gradient descent has none. */
  public static void write(Schedule schedule, JsonObject json) {
    Memory memory = schedule.memory().orElse(null);
    if (memory instanceof Momentum named) {
      json.put("momentum", named).put("horizon", schedule.horizon());
    } else if (memory instanceof ConstantMomentum constant) {
      json.put(
          "constant_momentum",
          new JsonObject().put("b", constant.inertia()).put("c", constant.lookahead()));
    } else if (memory instanceof StepMatrix matrix) {
      JsonObject tables = new JsonObject();
      List<double[][]> all = matrix.tables();
      for (int k = 0; k < all.size(); k++) {
        tables.put(MatrixJson.name(k), all.get(k));
      }
      json.put("matrix", tables);
    }
  }

  /** Returns the coefficients besides the steps to ten digits, which are the same everywhere. */
  public static String digits(Schedule schedule) {
    Memory memory = schedule.memory().orElse(null);
    DoubleStream numbers = DoubleStream.empty();
    if (memory instanceof ConstantMomentum constant) {
      numbers = DoubleStream.of(constant.inertia(), constant.lookahead());
    } else if (memory instanceof StepMatrix matrix) {
      numbers = matrix.tables().stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream);
    }
    return numbers
        .mapToObj(x -> new BigDecimal(x).round(new MathContext(10)).stripTrailingZeros() + " ")
        .collect(Collectors.joining());
  }

  /** Reads a field, if it is one of those that {@link #write} adds. */
  public boolean read(Cursor at, String name) {
    if (name.equals("horizon")) {
      horizon = at.whole("the horizon", Schedule.MAX_STEPS);
      return true;
    }
    Memory found =
        switch (name) {
          case "momentum" -> at.choice(List.of(Momentum.values()));
          case "constant_momentum" -> constantMomentum(at);
          case "matrix" -> matrix(at);
          default -> null;
        };
    if (found != null) {
      at.require(memory == null, "there is only one method, but two are stated");
      memory = found;
    }
    return found != null;
  }

  /** Returns the method of the object that has just been read. */
  public Schedule schedule(Cursor at, double[] steps) {
    if (memory instanceof Momentum named) {
      return Schedules.of(named, at.required("horizon", horizon)).withSteps(steps);
    }
    at.require(horizon == null, "only a method with momentum has a horizon");
    return memory == null ? Schedules.ofAnySign(steps) : schedule(memory, steps);
  }

  /** Returns the method with these steps and a memory that is not tuned to a horizon. */
  public static Schedule schedule(Memory memory, double[] steps) {
    if (memory instanceof ConstantMomentum constant) {
      return Schedules.momentum(1, 1, constant.inertia(), constant.lookahead())
          .named("momentum")
          .withSteps(steps);
    }
    Schedule method = Schedules.of((StepMatrix) memory);
    if (!Arrays.equals(method.steps(), steps)) {
      throw new IllegalArgumentException("the steps are not the diagonal of the matrix");
    }
    return method;
  }

  /** Reads the field {@code constant_momentum}. */
  public static ConstantMomentum constantMomentum(Cursor at) {
    Map<String, Double> read = new HashMap<>();
    at.fields(
        name -> {
          if (!name.equals("b") && !name.equals("c")) {
            throw at.unknown(name, "b and c");
          }
          read.put(name, at.number());
        });
    return new ConstantMomentum(at.required("b", read.get("b")), at.required("c", read.get("c")));
  }

  /** Reads the field {@code matrix}. */
  public static StepMatrix matrix(Cursor at) {
    return StepMatrix.ofTables(MatrixJson.read(at));
  }
}
