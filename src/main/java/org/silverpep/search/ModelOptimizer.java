package org.silverpep.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.silverpep.analysis.Monitor;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.search.optimizer.Box;
import org.silverpep.internal.search.optimizer.FamilySearch;
import org.silverpep.internal.search.optimizer.ModelCandidate;
import org.silverpep.internal.search.optimizer.Search;
import org.silverpep.internal.search.optimizer.SearchCandidate;
import org.silverpep.internal.search.optimizer.SearchOptions;
import org.silverpep.model.Model;
import org.silverpep.model.Solution;

/**
 * A search for the parameters at which a user's model has the lowest worst case. Its result is a
 * local optimum. It is immutable, and without a time limit the same seed gives the same result on
 * any number of threads.
 *
 * <pre>{@code
 * ModelOptimizer.Result best = ModelOptimizer.of(p -> model(p.get("step"))).over("step", 1, 2).run();
 * }</pre>
 */
public final class ModelOptimizer {
  /** Each result holds its model. */
  private static final int MOST_POINTS = 10_000;

  private final Function<Map<String, Double>, Model> build;
  private final List<Box.Range> ranges;
  private final SearchOptions plan;

  private ModelOptimizer(
      Function<Map<String, Double>, Model> build, List<Box.Range> ranges, SearchOptions plan) {
    this.build = build;
    this.ranges = ranges;
    this.plan = plan;
  }

  private ModelOptimizer with(Consumer<SearchOptions> change) {
    SearchOptions copy = plan.copy();
    change.accept(copy);
    return new ModelOptimizer(build, ranges, copy);
  }

  /**
   * Searches a function from parameters to a model. Several threads call it at once. The models'
   * own tolerances, time limits and threads do not apply.
   */
  public static ModelOptimizer of(Function<Map<String, Double>, Model> build) {
    return new ModelOptimizer(
        Objects.requireNonNull(build, "the function"), List.of(), new SearchOptions());
  }

  /** Adds a parameter, one of at most 32, with its ends. Equal ends hold it fixed. */
  public ModelOptimizer over(String name, double low, double high) {
    return new ModelOptimizer(build, new Box.Range(name, low, high).after(ranges), plan);
  }

  /** Descends from these values alone. A parameter that has none starts in its range's middle. */
  public ModelOptimizer from(Map<String, Double> values) {
    return with(
        p -> {
          p.start = Map.copyOf(values);
          p.startOnly = true;
        });
  }

  /** Sets the seed of the samples: 1 by default. */
  public ModelOptimizer seed(long seed) {
    return with(p -> p.seed = seed);
  }

  /** Sets how many points are sampled for each parameter before the descents: 16 by default. */
  public ModelOptimizer starts(int starts) {
    return with(p -> p.starts = Optimizer.within("starts", starts, 1, Optimizer.MOST_STARTS));
  }

  /** Ends a search or a sweep after this long, with what it has. An interrupt does too. */
  public ModelOptimizer timeLimit(Duration limit) {
    return with(p -> p.timeLimit = Optimizer.positive(limit));
  }

  /** Sets how many solves run at once: one for each core by default. */
  public ModelOptimizer threads(int threads) {
    return with(p -> p.threads = Optimizer.within("threads", threads, 1, Optimizer.MOST_THREADS));
  }

  /** As {@link FamilyOptimizer#monitor}. */
  public ModelOptimizer monitor(Monitor monitor) {
    return with(p -> p.monitor = Objects.requireNonNull(monitor, "the monitor"));
  }

  /**
   * A model with the bracket on its worst case. {@code model().solve()} gives its points and its
   * certificate.
   *
   * @param parameters the values, in the order in which they were given
   * @param status {@code TIME_LIMIT} if the search or this solve was cut short
   */
  public record Result(
      Map<String, Double> parameters,
      Model model,
      double lower,
      double upper,
      Solution.Status status) {
    /** Returns the safe end, {@link #upper}. */
    public double rate() {
      return upper;
    }
  }

  /**
   * Runs the search.
   *
   * @throws BuildException if the function throws
   */
  public Result run() {
    FamilySearch.Found found =
        new FamilySearch(new Search(plan), new Box(this::member, ranges)).run();
    return result(found.parameters(), found.best().rating(), found.best().finished());
  }

  /**
   * Solves the model on a grid of up to 10,000 points, in place of a search. The last parameter
   * varies fastest. Points that a time limit or a cancellation did not reach are left out.
   *
   * @throws BuildException if the function throws
   */
  public List<Result> sweep(Parameter... grid) {
    List<Map<String, Double>> points = List.of(Map.of());
    for (Parameter axis : grid) {
      if (points.get(0).containsKey(axis.name())) {
        throw new IllegalArgumentException(Messages.quote(axis.name()) + " is given twice");
      }
      if ((long) points.size() * axis.size() > MOST_POINTS) {
        throw new IllegalArgumentException(
            "a grid of models may have at most " + MOST_POINTS + " points; use fewer values");
      }
      List<Map<String, Double>> finer = new ArrayList<>();
      for (Map<String, Double> point : points) {
        for (int k = 0; k < axis.size(); k++) {
          Map<String, Double> values = new LinkedHashMap<>(point);
          values.put(axis.name(), axis.value(k));
          finer.add(Collections.unmodifiableMap(values));
        }
      }
      points = finer;
    }
    return new Search(plan)
        .untilStopped(
            points, (values, options) -> result(values, member(values).rate(options), true));
  }

  private ModelCandidate member(Map<String, Double> values) {
    Model model;
    try {
      model = Objects.requireNonNull(build.apply(values), "the function returned null");
    } catch (RuntimeException e) {
      throw new BuildException(values, e);
    }
    return new ModelCandidate(ModelFile.parse(model.json()));
  }

  private static Result result(
      Map<String, Double> values, SearchCandidate.Rating rating, boolean finished) {
    SolvedModel solved = ((ModelCandidate.Rated) rating).solved();
    return new Result(
        values,
        Model.parse(ModelFile.text(solved.form())),
        solved.lower(),
        solved.upper(),
        finished
            ? Solution.Status.valueOf(solved.result().status().name())
            : Solution.Status.TIME_LIMIT);
  }
}
