package org.silverpep.app.report.compare;

import org.silverpep.analysis.Setting;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.simulation.Dataset;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Problems;
import org.silverpep.simulation.ProximableTerm;
import org.silverpep.simulation.SmoothTerm;
import org.silverpep.simulation.Terms;

/** An ordinary problem that belongs to a setting's class, so that its rates bound every run. */
record SampleProblem(String name, String description, Instance instance) {
  private static final long SEED = 1;

  static SampleProblem of(Setting setting) {
    Dataset data = Problems.regressionData(SEED);
    int dimension = data.columns();
    double mu = Math.max(0, setting.relativeMu());
    SmoothTerm squares = Terms.leastSquares(data);
    SmoothTerm smooth = mu == 0 ? squares : new Ridge(squares, mu);
    ProximableTerm proximable =
        switch (setting.method()) {
          case PROXIMAL -> Terms.l1(Problems.defaultLambda(smooth, dimension));
          case PROJECTED -> Terms.box(-0.25, 0.25);
          case GD -> ProximableTerm.zero();
        };
    String name =
        switch (setting.method()) {
              case PROXIMAL -> "lasso";
              case PROJECTED -> "box-constrained least squares";
              case GD -> "least squares";
            }
            + (mu == 0 ? "" : " with a ridge term");
    String description =
        name
            + ", on synthetic data with "
            + dimension
            + " correlated features (seed "
            + SEED
            + "), from x0 = 0";
    return new SampleProblem(
        name, description, Instance.solve(smooth, proximable, new double[dimension]));
  }

  /** (1 - mu) f / L + mu |x|^2 / 2, which is 1-smooth and mu-strongly convex. */
  private record Ridge(SmoothTerm f, double mu) implements SmoothTerm {
    @Override
    public double value(double[] x) {
      return weight() * f.value(x) + mu * Vectors.dot(x, x) / 2;
    }

    @Override
    public void gradient(double[] x, double[] into) {
      f.gradient(x, into);
      for (int k = 0; k < x.length; k++) {
        into[k] = weight() * into[k] + mu * x[k];
      }
    }

    @Override
    public double smoothness() {
      return 1;
    }

    private double weight() {
      return (1 - mu) / f.smoothness();
    }
  }
}
