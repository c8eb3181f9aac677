package org.silverpep.internal.pepit;

import java.util.List;
import org.silverpep.internal.form.Family.Curvature;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.pepit.PepitProblem.Sample;

/**
 * A family that some of PEPit's constraints amount to, in PEPit's unknowns.
 *
 * @param numbers the number of each sample
 */
record RecoveredFamily(
    String name, Curvature curvature, Shape shape, List<Sample> samples, List<Integer> numbers) {
  enum Shape {
    PAIRS,
    QUADRATIC,
    /** The gradient of a quadratic whose values are not PEPit's. The last sample is the origin. */
    SYMMETRIC_OPERATOR
  }

  /** Returns the sample that the others are measured from: the minimiser, or else the first. */
  Sample anchor() {
    return samples.get(Math.max(0, numbers.indexOf(Name.STAR)));
  }

  /** Returns r = L - mu, by which the family's rows are divided. */
  double range() {
    return curvature.range().hi();
  }

  /** Returns the name of a quadratic's row for the value at one place of the list. */
  Name value(int i) {
    return new Name(name + ".value", numbers.get(i), Name.NONE);
  }

  /** Returns the name of a quadratic's row for the samples at two places of the list. */
  Name hessian(int i, int j) {
    return new Name(name + ".hessian", numbers.get(i), numbers.get(j));
  }
}
