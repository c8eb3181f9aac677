package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.model.Function;
import org.silverpep.model.FunctionClass;
import org.silverpep.model.LipschitzConvex;
import org.silverpep.model.Model;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Quadratic;
import org.silverpep.model.SmoothConvex;

/**
 * Stops every command at each of its checks in turn, by the time limit and by Ctrl-C. It must end
 * in good order, and every bracket that it prints must overlap the one from a run to the end.
 */
class StoppingTest {
  /** One line for each command and path. An @ stands for the folder; out.json is a certificate. */
  private static final List<String> COMMANDS =
      List.of(
          "rate 1.5,4.9,1.5 --time-limit 99 --certificate @/out.json --witness @/w.json",
          "rate 1.5,0,2 --any-sign --time-limit 99 --sensitivity",
          "rate 1.5,1.5 --time-limit 99 --tight --show-proof --certificate @/out.json",
          "rate fista -n 2 --time-limit 99 --show-proof --certificate @/out.json",
          "rate silver -n 20 --time-limit 99",
          "rate 1.5 --solver ojalgo --time-limit 99",
          "rate silver -n 3 --prefixes --time-limit 99",
          "solve @/smooth.json --time-limit 99 --certificate @/out.json --low-rank",
          "solve @/lipschitz.json --time-limit 99 --worst-case",
          "solve @/quadratic.json --time-limit 99",
          "solve @/long.json --time-limit 99",
          "compare silver constant -n 1,3 --time-limit 99",
          "sweep constant:a -n 2 --param a=1,1.5 --time-limit 99",
          "contraction 1.5 --mu 0.2 --tol 1e-3 --time-limit 99 --certificate @/out.json",
          "optimize -n 1 --method gd --time-limit 99",
          "simulate silver constant -n 3 --problem huber",
          "verify @/given.json --time-limit 99");

  /** These have no loop worth a check, and Ctrl-C just ends them; or they run the others. */
  private static final Set<String> UNCHECKED =
      Set.of("schedule", "export", "checker", "merge", "completion", "verify-silver", "serve");

  /**
   * A run with more checks than this is stopped at evenly spread ones, which keeps it quick. Raise
   * the property to stop at every one.
   */
  private static final int MOST_STOPS = Integer.getInteger("silverpep.stops", 16);

  @TempDir static Path folder;

  /** Runs out at one of the looks at it. After that, an hour passes at each. */
  private static final class Clock {
    final AtomicLong looks = new AtomicLong();
    final long last;

    Clock(long last) {
      this.last = last;
    }

    long nanos() {
      return Math.max(0, looks.incrementAndGet() - last) * 3_600_000_000_000L;
    }
  }

  private static void write(String name, FunctionClass functions, int steps) {
    descent(functions, steps).write(folder.resolve(name + ".json"));
  }

  static Model descent(FunctionClass functions, int steps) {
    Problem problem = new Problem();
    Function f = problem.declare("f", functions);
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    for (int t = 0; t < steps; t++) {
      x = x.minus(f.gradient(x).times(0.5));
    }
    return problem.model(f.value(x).minus(f.value(best)));
  }

  @BeforeAll
  static void writeInputs() {
    write("smooth", new SmoothConvex(1), 2);
    write("lipschitz", new LipschitzConvex(1), 2);
    write("quadratic", new Quadratic(0.1, 1), 2);
    write("long", new SmoothConvex(1), 30);
    assertEquals(0, Run.pep("rate silver -n 3 --certificate " + folder + "/given.json").status());
  }

  static List<String> commands() {
    return COMMANDS;
  }

  private static Run run(String line, Clock clock, boolean interrupt) {
    String[] args =
        Arrays.stream((line + " --format json").split(" ", -1))
            .map(word -> word.replace("@", folder.toString()))
            .toArray(String[]::new);
    return interrupt
        ? Run.of(
            false,
            () -> clock.nanos() > 0,
            () -> Math.max(0, clock.looks.get() - clock.last) * 1_000_000_000L,
            args)
        : Run.of(false, () -> false, clock::nanos, args);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void whatIsPrintedHoldsWhereverTheCommandStops(String line) throws IOException {
    for (boolean interrupt : new boolean[] {true, false}) {
      Clock endless = new Clock(Long.MAX_VALUE);
      Run whole = run(line, endless, interrupt);
      assertEquals(0, whole.status(), whole::toString);
      Map<String, List<double[]>> truth = brackets(whole);
      long checks = endless.looks.get();
      assertTrue(checks > 0, "it never asks");
      boolean cutShort = false;
      for (long last = 0; last < checks; last += last < 4 ? 1 : 1 + checks / MOST_STOPS) {
        Files.deleteIfExists(folder.resolve("out.json"));
        Run run = run(line, new Clock(last), interrupt);
        String where = (interrupt ? "Ctrl-C at " : "the limit at ") + last + ": " + run;
        assertTrue(run.status() == 0 || run.status() == 3, where);
        cutShort |= !run.out().equals(whole.out());
        brackets(run).forEach((key, found) -> requireOverlap(found, truth.get(key), where));
        if (Files.exists(folder.resolve("out.json"))) {
          assertEquals(0, Run.pep("verify " + folder.resolve("out.json")).status(), where);
        }
      }
      assertTrue(cutShort, "it never stops");
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertFalse(files.anyMatch(file -> file.toString().endsWith(".tmp")));
    }
  }

  private static void requireOverlap(List<double[]> found, List<double[]> truth, String where) {
    for (double[] ends : found) {
      assertTrue(ends[0] <= ends[1], where);
      for (double[] known : truth == null ? List.<double[]>of() : truth) {
        assertTrue(ends[0] <= known[1] && known[0] <= ends[1], where);
      }
    }
  }

  /** Returns the brackets of a document, by their place in it and the steps that they are about. */
  private static Map<String, List<double[]>> brackets(Run run) throws IOException {
    Map<String, List<double[]>> found = new HashMap<>();
    collect(run.json(), "", found);
    return found;
  }

  private static void collect(JsonNode node, String path, Map<String, List<double[]>> found) {
    if (node.has("lower") && node.has("upper") && !node.get("lower").isTextual()) {
      double[] ends = {
        node.get("lower").asDouble(Double.NEGATIVE_INFINITY),
        node.get("upper").asDouble(Double.POSITIVE_INFINITY)
      };
      String key = path + node.path("steps") + node.path("point") + node.path("a");
      found.computeIfAbsent(key, unused -> new ArrayList<>()).add(ends);
    }
    for (int k = 0; node.isArray() && k < node.size(); k++) {
      collect(node.get(k), path + "/" + k, found);
    }
    node.properties()
        .forEach(field -> collect(field.getValue(), path + "/" + field.getKey(), found));
  }

  @Test
  void aLongModelStopsBeforeItIsPrepared() throws IOException {
    write("longest", new SmoothConvex(1), 1000);
    Run run =
        run("solve @/longest.json --time-limit 1 --low-rank --multipliers", new Clock(1), false);
    assertEquals(3, run.status(), run::toString);
    assertEquals("time_limit", run.json().get("status").asText());
    assertEquals(0, run.json().at("/effort/iterations").asInt(-1), run::toString);
  }

  @Test
  void everyCommandHasALine() {
    Set<String> named = new TreeSet<>(UNCHECKED);
    named.addAll(COMMANDS.stream().map(line -> line.split(" ", -1)[0]).collect(Collectors.toSet()));
    assertEquals(new TreeSet<>(Main.parser(new String[0]).getSubcommands().keySet()), named);
  }
}
