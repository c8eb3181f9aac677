package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.silverpep.app.cli.optimize.OptimizeCommand;
import org.silverpep.app.cli.optimize.UserFunction;
import org.silverpep.app.cli.options.ParameterText;
import org.silverpep.app.report.Fields;
import org.silverpep.search.Parameter;
import picocli.CommandLine;

/**
 * The request {@code optimize-function}: the options of {@code pep optimize}, for a family whose
 * members a function of the client's makes. A reply holds the kind of member and the member.
 */
final class FunctionSearch implements Handler {
  private static final int MOST_VALUES = 1_000_000;

  private final Dispatcher dispatcher;

  FunctionSearch(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  @Override
  public Answer answer(Request request, Job job) throws IOException {
    if (!request.arguments().isEmpty()) {
      throw new IllegalArgumentException(request.command() + " takes no argument, only options");
    }
    CommandLine line = dispatcher.parser("optimize");
    OptimizeCommand command = optimize(line).getCommand();
    command.searchAmong(
        values -> {
          List<Value> reply = job.calls.call(values);
          try {
            return member(reply, line);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    try (Arguments arguments = arguments(line)) {
      Recorder recorder = new Recorder(job, request.text(), arguments::withoutPaths);
      String[] words =
          arguments.of(new Request("optimize", List.of(), request.options(), null, false));
      return recorder.answer(dispatcher.run(recorder, line, words));
    }
  }

  /** Answers the request {@code axis} with the values of one parameter of a sweep. */
  static Answer axis(Request request, Job job) {
    if (!(request.options().get("param") instanceof Value.Words list) || list.texts().size() != 1) {
      throw new IllegalArgumentException("axis takes the option \"param\": [\"NAME=LO:HI:STEP\"]");
    }
    Parameter axis = ParameterText.parse(list.texts().get(0));
    if (axis.size() > MOST_VALUES) {
      throw new IllegalArgumentException(
          axis.name() + " has " + axis.size() + " values, but may have at most " + MOST_VALUES);
    }
    return Answer.of(
        new Fields()
            .put("values", IntStream.range(0, axis.size()).mapToDouble(axis::value).toArray()));
  }

  private static CommandLine optimize(CommandLine line) {
    return Objects.requireNonNull(line.getSubcommands().get("optimize"));
  }

  private static Arguments arguments(CommandLine line) {
    return new Arguments(optimize(line).getCommandSpec());
  }

  private static UserFunction.Member member(List<Value> reply, CommandLine line)
      throws IOException {
    if (reply.size() == 2 && reply.get(0) instanceof Value.Word kind) {
      if (kind.text().equals("schedule")) {
        return new UserFunction.Method(
            reading -> {
              // A method file lasts as a file only while it is read.
              try (Arguments arguments = arguments(line)) {
                return reading.parse(arguments.word("the schedule", reply.get(1)));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
      }
      if (reply.get(1) instanceof Value.Document document && kind.text().matches("model|pepit")) {
        try (InputStream in = document.open()) {
          return new UserFunction.Problem(
              new String(in.readAllBytes(), StandardCharsets.UTF_8), kind.text().equals("pepit"));
        }
      }
    }
    throw new UserFunction.Failure(
        "a reply's arguments are \"schedule\" and a schedule, or \"model\" or \"pepit\" and an object");
  }
}
