package org.silverpep.app.cli.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.terminal.FileRole;
import org.silverpep.app.report.simulate.SimulationReport.Subject;
import org.silverpep.simulation.Dataset;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Problems;
import org.silverpep.simulation.ProximableTerm;
import org.silverpep.simulation.SmoothTerm;
import org.silverpep.simulation.Terms;
import picocli.CommandLine.Option;

/** The flags of the problems that are built from data. */
final class DataOptions {
  /** The flags that other problems refuse. A seed is harmless: they have no randomness. */
  static final List<String> FLAGS =
      List.of("--data", "--target", "--ignore", "--lambda", "--lower", "--upper");

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Your samples, as CSV, sparse LIBSVM, .npy, .npz, .mat or .xlsx (default synthetic data).")
  @FileRole(FileRole.Kind.INPUT)
  @Nullable Path file;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "The column of the data to predict, by name or number from 1.")
  @Nullable String target;

  @Option(
      names = "--ignore",
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns that are not features, besides row numbers and ids; none keeps those.")
  @Nullable List<String> ignored;

  @Option(names = "--seed", paramLabel = "S", description = "For synthetic data (default 0).")
  @Nullable Long seed;

  @Option(
      names = "--lambda",
      paramLabel = "LAMBDA",
      description =
          "The l1 weight of lasso and logistic (default 1%% of the least that makes x* = 0).")
  @Nullable Double lambda;

  @Option(names = "--lower", paramLabel = "LO", description = "The box's lower end (default -1).")
  @Nullable Double lower;

  @Option(names = "--upper", paramLabel = "HI", description = "The box's upper end (default 1).")
  @Nullable Double upper;

  /** Reads or draws the data for lasso, nnls, box or logistic, and finds the minimiser. */
  Subject subject(String name, Setting setting) {
    boolean logistic = name.equals("logistic");
    boolean penalised = logistic || name.equals("lasso");
    requireFit(name, penalised, setting);
    long drawn = seed == null ? 0 : seed;
    Dataset data;
    if (file != null) {
      boolean none = ignored != null && String.join(",", ignored).equalsIgnoreCase("none");
      data = Dataset.read(file, target, none ? List.of() : ignored);
    } else {
      data = logistic ? Problems.classificationData(drawn) : Problems.regressionData(drawn);
    }
    SmoothTerm f = logistic ? Terms.logistic(data) : Terms.leastSquares(data);
    ProximableTerm h;
    String term;
    if (penalised) {
      double weight = lambda == null ? Problems.defaultLambda(f, data.columns()) : lambda;
      h = Terms.l1(weight);
      term = " + " + weight + " |x|_1";
    } else if (name.equals("box")) {
      double from = lower == null ? -1 : lower;
      double to = upper == null ? 1 : upper;
      h = Terms.box(from, to);
      term = " for " + from + " <= x <= " + to;
    } else {
      h = Terms.nonNegative();
      term = " for x >= 0";
    }
    double[] start = new double[data.columns()];
    h.prox(start, 1);
    Instance instance = Instance.solve(f, h, start);
    if (instance.radius() <= instance.accuracy().orElseThrow().distance()) {
      throw new IllegalArgumentException(
          "the start is a minimiser as far as can be told, so there is no error to follow; give "
              + (penalised ? "a smaller --lambda" : "other data or another --problem"));
    }
    List<String> source = new ArrayList<>();
    source.add(
        String.format(
            Locale.ROOT,
            "%s: %d samples, %d features, %d non-zeros",
            file == null ? "synthetic, seed " + drawn : file,
            data.rows(),
            data.columns(),
            data.nonZeros()));
    source.addAll(data.notes());
    String loss = logistic ? "mean log(1 + exp(-b Ax))" : "mean (Ax - b)^2/2";
    return new Subject(loss + term, String.join("; ", source), instance);
  }

  private void requireFit(String name, boolean penalised, Setting setting) {
    refuse(file != null && seed != null, "--seed is for synthetic data; leave it or --data out");
    refuse(
        file == null && (target != null || ignored != null),
        "--target and --ignore name columns of a file; give --data FILE");
    refuse(!penalised && lambda != null, name + " has no penalty; leave out --lambda");
    refuse(
        !name.equals("box") && (lower != null || upper != null),
        "--lower and --upper are for --problem box; leave them out");
    boolean plain = lambda != null && lambda == 0;
    refuse(
        setting.method() == Method.GD && !plain,
        "--method gd needs h = 0; leave it out, or give --problem lasso --lambda 0");
    refuse(
        setting.method() == Method.PROJECTED && penalised && !plain,
        name + " has a penalty and no constraint; leave out --method projected");
    refuse(
        setting.problemClass() == ProblemClass.QUADRATIC && name.equals("logistic"),
        "logistic is not quadratic; leave out --class");
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
