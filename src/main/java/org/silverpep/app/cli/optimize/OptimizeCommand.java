package org.silverpep.app.cli.optimize;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.Lengths;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.optimize.BestParameters;
import org.silverpep.app.report.optimize.Finding;
import org.silverpep.app.report.optimize.ModelSearchReport;
import org.silverpep.app.report.optimize.PeriodSearchReport;
import org.silverpep.app.report.optimize.SearchReport;
import org.silverpep.app.report.optimize.SeriesReport;
import org.silverpep.internal.io.Messages;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.search.FamilyOptimizer;
import org.silverpep.search.Optimizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pep optimize}. */
@Command(
    description =
        "Search for the schedule, the method with memory, or the member of a family, with the lowest worst case. It finds a local optimum.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExamples:",
      "  pep optimize -n 7 -o best.txt && pep rate best.txt",
      "  pep optimize -n 5 --method gd --random-starts --seed 3",
      "  pep optimize -n 15 --from silver --time-limit 60",
      "  pep optimize -n 1..5 --memory full --mu 0.1 -o best.json",
      "  pep optimize -n 7 --anytime",
      "  pep optimize -n 7 --misjudged 0.8:1.2",
      "  pep optimize -n 4 --kappa 20 --repeat",
      "  pep optimize constant:a -n 10 --method gd --param a=1:2",
      "  pep optimize cycle:a,b -n 8 --param a=1:2 --param b=1:4"
    })
public final class OptimizeCommand implements Subcommand {
  @Mixin FamilyOptions family = new FamilyOptions();

  @Option(
      names = "-n",
      paramLabel = "N",
      description =
          "The number of steps; at most 128 if all are free. Of several, such as 1..10, each starts from the one before.")
  @Nullable String n;

  @Option(
      names = "--memory",
      paramLabel = "MEMORY",
      description =
          "none, steps alone (default); 1, one momentum term; or full, all earlier gradients and subgradients.")
  String memory = "none";

  @Mixin ObjectiveOptions objective = new ObjectiveOptions();

  @Option(
      names = "--from",
      paramLabel = "SCHEDULE",
      description =
          "Start here, not at the built-in schedules and their joins. In a family: at the nearest member, or at values such as a=1.5,b=2.")
  @Nullable String from;

  @Option(names = "--random-starts", description = "Start only at random steps.")
  boolean random;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the steps, for pep rate: as text, .csv or .json; with memory, a method file. For several n, best.json becomes best-1.json and so on.")
  @Nullable Path file;

  @Mixin SearchFlags flags = new SearchFlags();
  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin FormatOption output = new FormatOption();
  @Spec @Nullable CommandSpec spec;

  private @Nullable UserFunction function;

  /** Takes a client's function as the family. */
  public void searchAmong(UserFunction members) {
    function = members;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    try {
      return search(terminal);
    } catch (UserFunction.Failure e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (CancellationException e) {
      throw new IllegalArgumentException("the search was stopped before it had rated anything", e);
    }
  }

  private int search(Terminal terminal) throws IOException {
    boolean inFamily =
        function != null || family.family != null || (from == null && !family.params.isEmpty());
    Monitor monitor = flags.monitor(terminal, inFamily ? "solves" : "descents");
    if (function != null && function.at(family.centre()) instanceof UserFunction.Problem) {
      ModelSearch.requireOwnFlags(Objects.requireNonNull(spec).commandLine().getParseResult());
      ModelSearchReport result = new ModelSearch(function, family, flags).run(from, monitor);
      terminal.print(result, output.style());
      return result.isSettled() ? ExitStatus.OK : ExitStatus.UNFINISHED;
    }
    boolean series = n != null && (n.contains(",") || n.contains(".."));
    List<OptionalInt> lengths = lengths(series);
    if (!inFamily) {
      lengths.forEach(length -> length.ifPresent(this::free)); // Refuses what is past a limit.
    }
    Consumer<Schedule> save = saver(terminal, series, lengths);
    List<Finding> results = new ArrayList<>();
    Finding last = null;
    for (OptionalInt length : lengths) {
      if (last != null && !last.finished()) {
        terminal.message("the search was stopped before n = " + length.orElseThrow());
        break;
      }
      last =
          inFamily
              ? searchFamily(length, last, monitor, save)
              : searchFree(length, last, monitor, save);
      results.add(last);
    }
    terminal.print(series ? new SeriesReport(results) : results.get(0), output.style());
    return results.stream().mapToInt(result -> ExitStatus.of(result.status())).max().orElseThrow();
  }

  private List<OptionalInt> lengths(boolean series) {
    if (n == null) {
      boolean single = objective.repeat && family.isStationary(reading, setting().relativeMu());
      return List.of(single ? OptionalInt.of(1) : OptionalInt.empty());
    }
    if (!series && n.strip().matches("[+-]?\\d{1,9}")) {
      return List.of(OptionalInt.of(Integer.parseInt(n.strip())));
    }
    return Lengths.parse(n).stream().map(OptionalInt::of).toList();
  }

  /** A file that cannot be written does not lose the search: the result is still printed. */
  private Consumer<Schedule> saver(Terminal terminal, boolean series, List<OptionalInt> lengths) {
    if (file == null) {
      return method -> {};
    }
    SearchOutput files = new SearchOutput(file, series);
    files.check(
        lengths.stream().flatMapToInt(OptionalInt::stream).boxed().toList(),
        Stream.of(from, family.family).filter(Objects::nonNull).toList());
    return method -> terminal.attempt(() -> files.write(method));
  }

  private Optimizer free(int length) {
    Optimizer steps = Optimizer.of(length);
    return objective.applied(
        switch (memory.toLowerCase(Locale.ROOT)) {
          case "none", "0" -> steps;
          case "1" -> steps.oneMomentumTerm();
          case "full" -> steps.fullMemory();
          default ->
              throw new IllegalArgumentException(
                  "--memory is " + Messages.quote(memory) + ", but must be none, 1 or full");
        });
  }

  private Finding searchFree(
      OptionalInt length, @Nullable Finding before, Monitor monitor, Consumer<Schedule> save) {
    Setting setting = setting();
    Optimizer search;
    if (from != null && random) {
      throw new IllegalArgumentException(
          "--from and --random-starts contradict each other; give one");
    } else if (from != null && before != null && reading.parse(from).length().isPresent()) {
      search = free(length.orElseThrow()); // A start of one length serves the first of a series.
    } else if (from != null) {
      Schedule start =
          family.params.isEmpty()
              ? reading.parse(from).resolve(length, setting.relativeMu(), Map.of())
              : bestMember(asked(family.optimizer(from, reading, length), monitor));
      search = free(start.n()).from(start);
    } else if (length.isEmpty()) {
      throw new IllegalArgumentException(
          "give the number of steps with -n, or a start with --from");
    } else {
      search = random ? free(length.getAsInt()).randomStartsOnly() : free(length.getAsInt());
    }
    search = before == null ? search : search.after(before.method());
    search =
        flags
            .applied(search)
            .setting(setting)
            .iterate(measure.iterate)
            .monitor(monitor)
            .whenFound(save);
    if (objective.repeat) {
      return new PeriodSearchReport(search.runRepeated(), setting, BestParameters.NONE);
    }
    Optimizer.Result result = search.run();
    return new SearchReport(
        result.worstCase(),
        result.finished(),
        BestParameters.NONE,
        objective.report(result.cases()));
  }

  private Setting setting() {
    return question.repeated(objective.repeat);
  }

  private Schedule bestMember(FamilyOptimizer search) {
    return objective.repeat ? search.runRepeated().period() : search.run().worstCase().schedule();
  }

  private FamilyOptimizer asked(FamilyOptimizer search, Monitor monitor) {
    return objective
        .applied(flags.applied(search))
        .setting(setting())
        .iterate(measure.iterate)
        .monitor(monitor);
  }

  private Finding searchFamily(
      OptionalInt length, @Nullable Finding before, Monitor monitor, Consumer<Schedule> save) {
    if (random || flags.rounds != null || !memory.equals("none")) {
      throw new IllegalArgumentException(
          "--random-starts, --rounds and --memory are for free steps; leave them out with a family");
    }
    double mu = setting().relativeMu();
    FamilyOptimizer search =
        function == null
            ? family.optimizer(family.family, reading, length)
            : family.over(
                FamilyOptimizer.of(values -> member(values).resolve(length, mu, Map.of())));
    if (before != null) {
      search = search.after(before.parameters().values());
    } else if (from != null && !FamilyOptions.values(from).isEmpty()) {
      search = search.from(FamilyOptions.values(from));
    } else if (from != null) {
      search = search.from(reading.parse(from).resolve(length, mu, Map.of()));
    }
    search = asked(search, monitor).whenFound(save);
    if (objective.repeat) {
      Optimizer.Repeated found = search.runRepeated();
      return new PeriodSearchReport(found, setting(), family.best(found.parameters()));
    }
    FamilyOptimizer.Result result = search.run();
    return new SearchReport(
        result.worstCase(),
        result.finished(),
        family.best(result.parameters()),
        objective.report(result.cases()));
  }

  private ScheduleSpec member(Map<String, Double> values) {
    if (Objects.requireNonNull(function).at(values) instanceof UserFunction.Method method) {
      return method.spec().apply(reading);
    }
    throw new UserFunction.Failure("the function returns a schedule, but a model at " + values);
  }
}
