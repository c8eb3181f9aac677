package org.silverpep.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Inequalities;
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
  private final SolveOptions options;

  /** The words of the file that this was read from. They go into its certificates. */
  final String description;

  Model(@Nullable Problem problem, Form form, SolveOptions options) {
    this(problem, form, options, "");
  }

  private Model(ModelFile.Described file) {
    this(null, file.form(), SolveOptions.defaults(), file.description());
  }

  private Model(@Nullable Problem problem, Form form, SolveOptions options, String description) {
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
    return ModelFile.text(form, description);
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
    return new Model(problem, Inequalities.without(form, List.of(names)), options, description);
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Model tolerance(double value) {
    return new Model(problem, form, options.withTolerance(value), description);
  }

  /** Ends a solve after this long, with the best bracket so far. An interrupt does too. */
  public Model timeLimit(Duration value) {
    return new Model(problem, form, options.withTimeLimit(value), description);
  }

  /** Sets the threads of a solve: all cores by default. */
  public Model threads(int value) {
    return new Model(problem, form, options.withThreads(value), description);
  }

  /**
   * Finds the worst case.
   *
   * @throws IllegalArgumentException if it is too large for the memory
   */
  public Solution solve() {
    return new Solution(this, SolvedModel.solve(form, new SolveContext(options)));
  }
}
