package org.silverpep.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Inequalities;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/**
 * A finished problem with its metric, as a model file holds it. It is immutable.
 *
 * <pre>{@code
 * problem.model(gap).write(Path.of("model.json"));
 * Solution solution = Model.read(Path.of("model.json")).solve();
 * }</pre>
 */
public final class Model {
  /** The problem whose points and expressions have values in a solution. */
  private final @Nullable Problem problem;

  private final Form form;
  private final @Nullable Period period;
  private final SolveOptions options;

  /** The words of the file that this was read from. They go into its certificates. */
  final String description;

  Model(@Nullable Problem problem, Form form, SolveOptions options) {
    this(problem, form, null, options, "");
  }

  private Model(ModelFile.Described file) {
    this(null, file.form(), file.period(), SolveOptions.defaults(), file.description());
  }

  private Model(
      @Nullable Problem problem,
      Form form,
      @Nullable Period period,
      SolveOptions options,
      String description) {
    this.period = period;
    this.description = description;
    this.problem = problem;
    this.form = form;
    this.options = options;
  }

  /**
   * Reads a model file.
   *
   * @throws IllegalArgumentException if it is no model or is past a limit, with the place
   */
  public static Model read(Path file) {
    return new Model(ModelFile.readDescribed(file));
  }

  /** Reads the text of a model file. */
  public static Model parse(String json) {
    return new Model(ModelFile.parseDescribed(json));
  }

  void requireOwn(Problem owner) {
    if (problem == null) {
      throw new IllegalArgumentException(
          "a model that was read has no points or expressions to ask about");
    }
    problem.requireOwn(owner);
  }

  /** Returns the text of the model file. */
  public String json() {
    return file().text();
  }

  private ModelFile.Described file() {
    return new ModelFile.Described(form, description, period);
  }

  /** Writes the model file, whole or not at all. */
  public void write(Path file) {
    AtomicFile.writeString(file, json());
  }

  /**
   * Returns the model without some inequalities, to see whether the rate needs them. In a name such
   * as f(3,?), the question mark stands for any sample. The result is a relaxation.
   *
   * @throws IllegalArgumentException if a name is that of no inequality
   */
  public Model without(String... names) {
    Form fewer = Inequalities.without(form, List.of(names));
    return new Model(
        problem, fewer, period == null ? null : period.within(fewer), options, description);
  }

  /**
   * Returns this model as one period of a method that repeats, for {@link #contraction}. Its metric
   * is that at the end of the period.
   *
   * @param before what the period starts from
   * @param after the same at its end, in the same order
   * @param initial the names of the constraints that hold in the first period only
   * @throws IllegalArgumentException if the states differ in length, or another constraint has a
   *     constant
   */
  public Model period(State before, State after, String... initial) {
    Period carried =
        new Period(
            before.in(this), after.in(this), List.of(), new LinkedHashSet<>(List.of(initial)));
    if (Stream.of(carried.before(), carried.after()).anyMatch(state -> !state.isIn(form))) {
      throw new IllegalArgumentException(
          "a state holds a point or value made after the model; ask for it first");
    }
    return new Model(
        problem, new RepeatedForm(form, carried).form(), carried, options, description);
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Model tolerance(double value) {
    return new Model(problem, form, period, options.withTolerance(value), description);
  }

  /** Ends a solve after this long, with the best bracket so far. An interrupt does too. */
  public Model timeLimit(Duration value) {
    return new Model(problem, form, period, options.withTimeLimit(value), description);
  }

  /** Sets the threads of a solve: all cores by default. */
  public Model threads(int value) {
    return new Model(problem, form, period, options.withThreads(value), description);
  }

  /**
   * Finds the worst case.
   *
   * @throws IllegalArgumentException if it is too large for the memory
   */
  public Solution solve() {
    return new Solution(this, SolvedModel.solve(form, new SolveContext(options)));
  }

  /**
   * Finds the least factor that a Lyapunov function proves for the {@link #period}. If that is not
   * below 1, it also looks for a total. The time limit holds for the whole search.
   *
   * @throws IllegalArgumentException if the model has no period
   */
  public Contraction contraction() {
    return contraction(OptionalDouble.empty());
  }

  /**
   * As {@link #contraction()}, but with a factor it finds the least constant that holds with it.
   */
  public Contraction contraction(OptionalDouble factor) {
    return new SolvedPeriod(PeriodQuestion.of(file().repeated(), description), factor, options);
  }
}
