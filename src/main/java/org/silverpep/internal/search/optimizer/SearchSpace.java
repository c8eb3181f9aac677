package org.silverpep.internal.search.optimizer;

import java.util.List;
import java.util.Random;
import org.silverpep.schedule.Schedule;

/** The methods among which a search runs, each as a list of numbers. */
interface SearchSpace {
  /** Returns the method. Its iterates are affine in each number. */
  Schedule method(double[] point);

  /** Returns the unit in which each number moves. Less than one unit leaves a valid method. */
  double[] widths(double[] point);

  /**
   * Returns the numbers of a method.
   *
   * @throws IllegalArgumentException if it is not among these methods
   */
  double[] of(Schedule method);

  /** Returns starts from the built-in methods, of which up to this many are joined ones. */
  List<double[]> builtIn(int joins);

  /** Returns starts that continue a shorter method. */
  List<double[]> after(Schedule shorter);

  /** Returns a start that knows nothing of the built-in methods. */
  double[] random(Random random);

  /** Returns a start near a good method. */
  double[] vary(double[] point, Random random);
}
