package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.report.solve.PepitAnswer;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.run.SolveContext;
import picocli.CommandLine;

/** The request {@code pepit}: a problem as PEPit hands it to a back end. */
final class Pepit implements Handler {
  @Override
  public Answer answer(Request request, Job job) throws IOException {
    String problem = problem(request);
    Recorder recorder = new Recorder(job, false, UnaryOperator.identity());
    PepitSolution solved =
        PepitSolution.of(problem, new SolveContext(options(request).options(recorder, "PEPit")));
    int exit = ExitStatus.of(solved.study().result().status());
    return new Answer(
        exit,
        JsonWriter.line(PepitAnswer.of(solved)),
        null,
        recorder.answer(exit).messages(),
        null);
  }

  /** Answers the request {@code pepit-model} with the model file that the problem becomes. */
  static Answer model(Request request, Job job) throws IOException {
    boolean cleaned = request.options().equals(Map.of("cleaned", new Value.Switch(true)));
    if (!cleaned && !request.options().isEmpty()) {
      throw new IllegalArgumentException("the one option of pepit-model is \"cleaned\": true");
    }
    String model = JsonWriter.line(PepitSolution.model(problem(request), cleaned));
    return new Answer(ExitStatus.OK, model, null, List.of(), null);
  }

  private static String problem(Request request) throws IOException {
    if (request.arguments().size() != 1
        || !(request.arguments().get(0) instanceof Value.Document problem)) {
      throw new IllegalArgumentException(
          request.command() + " takes one argument, the problem as a JSON object");
    }
    try (InputStream in = problem.open()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Reads the options as the flags of {@code pep solve}. */
  private static SolverOptions options(Request request) throws IOException {
    SolverOptions options = new SolverOptions();
    if (request.options().isEmpty()) {
      return options;
    }
    CommandLine line =
        new CommandLine(options)
            .setCommandName(request.command())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false);
    try (Arguments arguments = new Arguments(line.getCommandSpec())) {
      String[] words =
          arguments.of(new Request(request.command(), List.of(), request.options(), null, false));
      line.parseArgs(Arrays.copyOfRange(words, 1, words.length));
    } catch (CommandLine.ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return options;
  }
}
