package org.silverpep.app.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.app.cli.Main;

/** Replays the requests of the models in test_pepit_models.py, and checks answers as PEPit does. */
class PepitTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static ObjectNode stored(String name) throws IOException {
    try (InputStream in = PepitTest.class.getResourceAsStream("/pepit/" + name + ".json")) {
      return (ObjectNode) JSON.readTree(in);
    }
  }

  private static JsonNode ask(String arguments, String options) throws IOException {
    String line = "{'command':'pepit','arguments':[" + arguments + "],'options':{" + options + "}}";
    List<JsonNode> answers = new ArrayList<>();
    new Server(
            Main.dispatcher(),
            ServeCommand.handlers(Main.dispatcher()),
            answer -> answers.add(JSON.readTree(answer)),
            1 << 24)
        .serve(new ByteArrayInputStream(line.replace('\'', '"').getBytes(UTF_8)), true);
    return answers.get(0);
  }

  private static JsonNode solve(JsonNode problem) throws IOException {
    JsonNode answer = ask(problem.toString(), "");
    assertEquals("optimal", answer.at("/result/status").asText(), answer.toString());
    return answer.get("result");
  }

  @ParameterizedTest
  @CsvSource({
    "proximal-silver, 0.15533008588991065, 2",
    "weighted-sum, 0.6561, 2",
    "projected-gradient, 0.125, 2",
    "best-subgradient, 1.1547005383792517, 1",
    "monotone-resolvent, 0.14814814814814814, 0",
    "distance-by-matrix, 0.9, 1",
    "quadratic, 0.4096, 1",
    "nearly-rigid-quadratic, 3.136e-10, 1",
    "symmetric-operator, 1e-8, 1",
    "skew-operator, 1.295029, 0",
    "linear-operator, 8.3521, 0",
    "line-search, 0.6694214876033058, 1",
    "two-resolvents, 0.34602076124567477, 0",
    "equal-points, 0.16666666666666666, 1"
  })
  void findsTheRateWithItsPointAndItsProof(String name, double rate, int families)
      throws IOException {
    ObjectNode problem = stored(name);
    JsonNode result = solve(problem);
    assertEquals(rate, result.get("upper").asDouble(), 1e-7 * rate);
    assertEquals(families, result.at("/effort/families").asInt());
    assertFeasible(problem, result.get("point"));
    assertEquals(rate, value(problem.get("objective"), result.get("point")), 1e-6 * rate);
    assertProves(problem, result);
  }

  @ParameterizedTest
  @CsvSource({
    "proximal-silver",
    "weighted-sum",
    "projected-gradient",
    "best-subgradient",
    "line-search"
  })
  void theSamplesAreOnlyHints(String name) throws IOException {
    ObjectNode problem = stored(name);
    double rate = solve(problem).get("upper").asDouble();
    for (JsonNode function : problem.get("functions")) {
      ((ArrayNode) function).set(1, 0.01).set(2, 77);
    }
    assertEquals(rate, solve(problem).get("upper").asDouble(), 2e-7 * rate);
    problem.remove("functions");
    assertEquals(rate, solve(problem).get("upper").asDouble(), 2e-7 * rate);
  }

  @Test
  void aFamilyWithOneChangedCoefficientIsSolvedAsItStands() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      ObjectNode problem = stored("proximal-silver");
      JsonNode terms = problem.get("constraints").get(2 + random.nextInt(40)).get(0);
      ((ArrayNode) terms).addArray().add(-Math.pow(10, -1 - 3 * trial));
      JsonNode result = solve(problem);
      assertEquals(1, result.at("/effort/families").asInt());
      assertProves(problem, result);
    }
  }

  @ParameterizedTest
  @CsvSource({"two-resolvents, 0.34602076124567477", "weighted-sum, 0.6561"})
  void roundingAlongAMoveThatChangesNothingIsNoRay(String name, double rate) throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 5; trial++) {
      ObjectNode problem = stored(name);
      for (JsonNode term : problem.at("/constraints/0/0")) {
        if (term.size() == 3) {
          ((ArrayNode) term).set(0, term.get(0).asDouble() * (1 + 1e-14 * random.nextDouble()));
        }
      }
      assertEquals(rate, solve(problem).get("upper").asDouble(), 1e-7 * rate);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, none, checked", "1e-15, removed, checked", "4e-14, guessed, estimated"})
  void theAnswerSaysWhatRoundingWasRemoved(double error, String rounding, String evidence)
      throws IOException {
    // The square of x - y, with a third vector to keep it from being factorised.
    String rest = "[1,0,0],[-2,0,1],[1,1,1],[1,2,2],[1,3,3]";
    String problem =
        "{'vectors':4,'scalars':0,'objective':[%s,[%s,1,1]],'constraints':[[[%s,[-1]],'<=']]}"
            .formatted(rest, 4 * error, rest);
    JsonNode result = ask(problem, "").get("result");
    assertEquals(1, result.get("upper").asDouble(), 1e-7);
    assertEquals(rounding, result.get("rounding").asText());
    assertEquals(evidence, result.at("/evidence/upper").asText());
    assertEquals(error > 0, result.get("notes").toString().contains("PEPit's rounding"));
  }

  @Test
  void aFewUlpsOfOneAreALeftoverBesideSmallCoefficients() throws IOException {
    String problem =
        "{'vectors':2,'scalars':0,'objective':[[1e-6,0,0],[%s,0,1]],'constraints':[[[[1,0,0],[-1]],'<=']]}";
    JsonNode result = ask(problem.formatted(4 * Math.ulp(1.0)), "").get("result");
    assertEquals(1e-6, result.get("upper").asDouble(), 1e-13);
    assertTrue(result.get("cleaned").asBoolean());
    assertFalse(ask(problem.formatted(1e-15), "").at("/result/cleaned").asBoolean());
  }

  @Test
  void unknownsThatCanGrowAtNoCostStaySmall() throws IOException {
    ObjectNode problem = stored("line-search");
    problem
        .get("functions")
        .forEach(function -> ((ArrayNode) function).set(3, JSON.createArrayNode()));
    int extra = problem.get("vectors").asInt();
    problem.put("vectors", extra + 1);
    problem
        .withArray("constraints")
        .add(JSON.readTree("[[[1,1,1],[-1,%d,%d]],\"<=\"]".formatted(extra, extra)));
    JsonNode point = solve(problem).get("point");
    assertFeasible(problem, point);
    point
        .get("values")
        .forEach(value -> assertTrue(Math.abs(value.asDouble()) < 10, point.toString()));
    assertTrue(point.at("/gram/" + extra + "/" + extra).asDouble() < 1e6, point.toString());
  }

  @Test
  void aHeuristicStaysAboveItsFloor() throws IOException {
    ObjectNode problem = stored("best-subgradient");
    ArrayNode trace = problem.putArray("heuristic").add(1.1).insertArray(0);
    for (int k = 0; k < problem.get("vectors").asInt(); k++) {
      trace.addArray().add(1).add(k).add(k);
    }
    JsonNode result = solve(problem);
    assertFeasible(problem, result.get("point"));
    assertEquals(1.1, value(problem.get("objective"), result.get("point")), 1e-5);
    assertEquals(-result.get("lower").asDouble(), value(trace, result.get("point")), 1e-9);
  }

  @Test
  void anUnboundedProblemHasNoProof() throws IOException {
    JsonNode result = ask(stored("unbounded").toString(), "").get("result");
    assertEquals("unbounded", result.get("status").asText());
    assertTrue(result.get("proof").isNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'model.json' | | one argument",
        "{'objective':[]} | | must come first",
        "{'vectors':1,'scalars':0} | | 'objective' is missing",
        "{'vectors':9999} | | from 0 to 4000",
        "{'vectors':1,'scalars':0,'objective':[[1,0]]} | | none of the 0 scalars",
        "{'vectors':1,'scalars':0,'objective':[[1,0,1]]} | | none of the 1 vectors",
        "{'vectors':1,'scalars':0,'objective':[[]]} | | too few numbers",
        "{'vectors':1,'scalars':0,'objective':[[1e308],[1e308]]} | | overflows",
        "{'vectors':1,'scalars':0,'constraints':[[[],'<']]} | | <= or ==",
        "{'vectors':1,'scalars':0,'matrices':[[[[],[]]]]} | | square",
        "{'vectors':1,'scalars':0,'functions':[[[[[],[],[]]],0,1,[[[0]]]]]} | | none here",
        "{'vectors':1,'scalars':0,'objective':[]} | 'eps':1 | no option",
        "{'vectors':1,'scalars':0,'objective':[]} | 'tol':'fine' | --tol"
      })
  void badInputGetsItsCause(String argument, String options, String cause) throws IOException {
    JsonNode error = ask(argument, options == null ? "" : options).get("error");
    assertEquals("bad_input", error.get("kind").asText());
    assertTrue(error.get("message").asText().contains(cause), error.toString());
  }

  private static double value(JsonNode terms, JsonNode point) {
    double value = 0;
    for (JsonNode term : terms) {
      double unknown =
          switch (term.size()) {
            case 1 -> 1;
            case 2 -> point.at("/values/" + term.get(1)).doubleValue();
            default -> point.at("/gram/" + term.get(1) + "/" + term.get(2)).doubleValue();
          };
      value += term.get(0).asDouble() * unknown;
    }
    return value;
  }

  private static void assertFeasible(JsonNode problem, JsonNode point) {
    for (JsonNode constraint : problem.get("constraints")) {
      double excess = value(constraint.get(0), point);
      boolean equality = constraint.get(1).asText().equals("==");
      assertTrue((equality ? Math.abs(excess) : excess) <= 1e-9, excess + " in " + constraint);
    }
    assertSemidefinite(JSON.convertValue(point.get("gram"), double[][].class));
    for (JsonNode matrix : problem.get("matrices")) {
      double[][] values = new double[matrix.size()][matrix.size()];
      for (int i = 0; i < values.length; i++) {
        JsonNode row = matrix.get(i);
        Arrays.setAll(values[i], j -> value(row.get(j), point));
      }
      assertSemidefinite(values);
    }
  }

  /** The proof is an identity, so it holds at a random point. */
  private static void assertProves(JsonNode problem, JsonNode result) {
    JsonNode proof = result.get("proof");
    Random random = new Random(0);
    double[] line = random.doubles(problem.get("vectors").asInt()).toArray();
    double[][] gram = new double[line.length][];
    Arrays.setAll(gram, i -> Arrays.stream(line).map(x -> x * line[i]).toArray());
    ObjectNode point = JSON.createObjectNode();
    point.set("gram", JSON.valueToTree(gram));
    point.set("values", JSON.valueToTree(random.doubles(problem.get("scalars").asInt()).toArray()));

    double bound = value(problem.get("objective"), point);
    double size = 1;
    for (int r = 0; r < problem.get("constraints").size(); r++) {
      JsonNode constraint = problem.get("constraints").get(r);
      double multiplier = proof.get("multipliers").get(r).asDouble();
      assertTrue(multiplier >= 0 || constraint.get(1).asText().equals("=="));
      bound -= multiplier * value(constraint.get(0), point);
      size += Math.abs(multiplier);
    }
    for (int m = 0; m < problem.get("matrices").size(); m++) {
      double[][] dual = JSON.convertValue(proof.get("duals").get(m), double[][].class);
      assertSemidefinite(dual);
      for (int k = 0; k < dual.length * dual.length; k++) {
        JsonNode entry = problem.get("matrices").get(m).get(k / dual.length).get(k % dual.length);
        bound += dual[k / dual.length][k % dual.length] * value(entry, point);
      }
    }
    double[][] residual = JSON.convertValue(proof.get("residual"), double[][].class);
    for (int k = 0; k < line.length * line.length; k++) {
      bound += residual[k / line.length][k % line.length] * gram[k / line.length][k % line.length];
    }
    assertEquals(proof.get("bound").asDouble(), bound, 1e-12 * size);
    assertTrue(proof.get("agrees").asBoolean());
    if (!result.get("notes").toString().contains("limit of proofs")) {
      assertSemidefinite(residual);
    }
  }

  /** Factors the matrix with a little added to its diagonal. */
  private static void assertSemidefinite(double[][] matrix) {
    double[][] rest = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < rest.length; k++) {
      double pivot = rest[k][k] + 1e-9 * (1 + matrix[k][k]);
      assertTrue(pivot > 0, Arrays.deepToString(matrix));
      for (int i = k + 1; i < rest.length; i++) {
        for (int j = k + 1; j < rest.length; j++) {
          rest[i][j] -= rest[i][k] * rest[k][j] / pivot;
        }
      }
    }
  }
}
