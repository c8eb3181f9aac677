package org.silverpep.model;

import java.util.List;
import org.silverpep.model.Sample.Piece;

/** Quadratic functions, linear term included, whose Hessian has its eigenvalues in [mu, L]. */
public final class Quadratic extends CurvatureClass {
  /** Makes the class, for {@code 0 <= mu <= L}. */
  public Quadratic(double mu, double smoothness) {
    super(Numbers.nonNegative("mu", mu), Numbers.positive("L", smoothness));
  }

  /**
   * The slopes p are affine in y through a positive semidefinite matrix, and phi integrates them.
   */
  @Override
  public void interpolate(Interpolation samples) {
    List<Sample> list = samples.list();
    if (samples.hasFarMinimiser()) {
      // Products with the vector to the minimiser are then free, and phi stands in for them.
      samples.semidefinite(
          "hessian",
          list,
          (i, j) ->
              i.piece()
                  .height()
                  .times(2)
                  .plus(slope(i.piece()).dot(j.piece().at().minus(i.piece().at()))));
    } else if (!list.isEmpty()) {
      Piece base = list.get(0).piece();
      List<Sample> others = list.subList(1, list.size());
      for (Sample sample : others) {
        Piece piece = sample.piece();
        Expression rise =
            slope(base).plus(slope(piece)).dot(piece.at().minus(base.at())).times(0.5);
        samples.require("value", sample, piece.height().equalTo(base.height().plus(rise)));
      }
      samples.semidefinite(
          "hessian",
          others,
          (i, j) -> slope(i.piece()).minus(slope(base)).dot(j.piece().at().minus(base.at())));
    }
  }
}
