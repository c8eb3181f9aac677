package org.silverpep.app.cli.optimize;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.app.report.optimize.ModelSearchReport;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.search.optimizer.Box;
import org.silverpep.internal.search.optimizer.FamilySearch;
import org.silverpep.internal.search.optimizer.ModelCandidate;
import org.silverpep.internal.search.optimizer.PepitCandidate;
import org.silverpep.internal.search.optimizer.Search;
import org.silverpep.internal.search.optimizer.SearchCandidate;
import org.silverpep.internal.search.optimizer.SearchOptions;
import org.silverpep.schedule.Schedules;
import org.silverpep.search.FamilyOptimizer;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The search among the models, or the PEPit problems, that a client's function returns. */
record ModelSearch(UserFunction function, FamilyOptions family, SearchFlags flags) {
  private static final Set<String> FLAGS =
      Set.of(
          "--param",
          "--from",
          "--seed",
          "--starts",
          "--time-limit",
          "--threads",
          "--format",
          "--digits");

  /** Refuses the flags that only a schedule can use, as a model states its own question. */
  static void requireOwnFlags(ParseResult given) {
    for (OptionSpec option : given.matchedOptions()) {
      if (!FLAGS.contains(option.longestName())) {
        throw new IllegalArgumentException(
            option.longestName()
                + " is for schedules, and the function returns a model; leave it out");
      }
    }
  }

  ModelSearchReport run(@Nullable String from, Monitor monitor) {
    // The search among schedules states the limits of these flags.
    FamilyOptimizer unused = flags.applied(FamilyOptimizer.of(values -> Schedules.of(1)));
    SearchOptions plan = new SearchOptions();
    plan.seed = flags.seed;
    plan.starts = flags.starts;
    plan.threads = Objects.requireNonNullElse(flags.threads, plan.threads);
    plan.monitor = monitor;
    if (from != null) {
      plan.start = FamilyOptions.values(from);
      plan.startOnly = true;
      if (plan.start.isEmpty()) {
        throw new IllegalArgumentException(
            "--from is " + Messages.quote(from) + ", but must give parameters, such as a=1.5,b=2");
      }
    }
    List<Box.Range> ranges = List.of();
    for (Map.Entry<String, List<Double>> range : family.ranges().entrySet()) {
      ranges =
          new Box.Range(range.getKey(), range.getValue().get(0), range.getValue().get(1))
              .after(ranges);
    }
    FamilySearch.Found found =
        new FamilySearch(new Search(plan), new Box(this::member, ranges)).run();
    SearchCandidate.Rating best = found.best().rating();
    PepitSolution pepit = best instanceof PepitCandidate.Rated rated ? rated.solution() : null;
    return new ModelSearchReport(
        pepit != null ? pepit.study() : ((ModelCandidate.Rated) best).solved(),
        found.best().finished(),
        family.best(found.parameters()));
  }

  private SearchCandidate member(Map<String, Double> values) {
    if (!(function.at(values) instanceof UserFunction.Problem problem)) {
      throw new UserFunction.Failure("the function returns a model, but a schedule at " + values);
    }
    try {
      return problem.pepit()
          ? new PepitCandidate(problem.json())
          : new ModelCandidate(ModelFile.parse(problem.json()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the model at " + values + ": " + e.getMessage(), e);
    }
  }
}
