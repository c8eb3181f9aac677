package org.silverpep.internal.exact.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The field {@code question} of a model's certificate. */
final class QuestionJson {
  private static final int MOST_STEPS = 100_000;
  private static final String FIELDS =
      "method, class, metric, iterate, with_start, initial, L, mu, momentum, horizon, constant_momentum, matrix and steps";

  private enum FunctionClass {
    SMOOTH,
    QUADRATIC
  }

  private RateQuestion.@Nullable Method method;
  private @Nullable FunctionClass functions;
  private RateQuestion.@Nullable Metric metric;
  private @Nullable Iterate iterate;
  private RateQuestion.@Nullable Initial initial;
  private @Nullable Double smoothness;
  private @Nullable Double mu;
  private boolean countsStart;
  private final MemoryJson memory = new MemoryJson();
  private @Nullable List<Double> steps;

  private QuestionJson() {}

  static JsonObject of(RateQuestion question) {
    Schedule schedule = question.schedule();
    JsonObject json =
        new JsonObject()
            .put("method", RateQuestion.label(question.method()))
            .put("class", question.quadratic() ? "quadratic" : "smooth")
            .put("metric", RateQuestion.label(question.metric()))
            .put("iterate", RateQuestion.label(question.iterate()))
            .put("initial", RateQuestion.label(question.initial()))
            .put("L", question.smoothness())
            .put("mu", question.strongConvexity());
    if (question.countsStart()) {
      json.put("with_start", true);
    }
    MemoryJson.write(schedule, json);
    return json.put("steps", schedule.steps());
  }

  static RateQuestion read(Cursor at) {
    QuestionJson read = new QuestionJson();
    at.fields(name -> read.field(at, name));
    return read.question(at);
  }

  private void field(Cursor at, String name) {
    switch (name) {
      case "method" -> method = at.choice(List.of(RateQuestion.Method.values()));
      case "class" -> functions = at.choice(List.of(FunctionClass.values()));
      case "metric" -> metric = at.choice(List.of(RateQuestion.Metric.values()));
      case "iterate" -> iterate = at.choice(List.of(Iterate.values()));
      case "initial" -> initial = at.choice(List.of(RateQuestion.Initial.values()));
      case "with_start" -> countsStart = at.flag();
      case "L" -> smoothness = at.number();
      case "mu" -> mu = at.number();
      case "steps" -> steps = at.list(MOST_STEPS, at::number);
      default -> {
        if (!memory.read(at, name)) {
          throw at.unknown(name, FIELDS);
        }
      }
    }
  }

  private RateQuestion question(Cursor at) {
    double[] lengths =
        at.required("steps", steps).stream().mapToDouble(Double::doubleValue).toArray();
    return new RateQuestion(
        memory.schedule(at, lengths),
        at.required("method", method),
        at.required("class", functions) == FunctionClass.QUADRATIC,
        at.required("metric", metric),
        at.required("iterate", iterate),
        countsStart,
        at.required("initial", initial),
        at.required("L", smoothness),
        at.required("mu", mu));
  }
}
