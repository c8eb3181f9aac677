package org.silverpep.internal.exact.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.run.Deadline;

/**
 * The steps {@code x[t+1] = x[t] - a[t] (mu x[t] + (1 - mu) p[t] + s[t+1])} in a basis of 2n + 2
 * vectors. Every real run is a value of that basis.
 *
 * @param x the iterates
 * @param p the slopes of f
 * @param s the subgradients of h, which are zero for plain gradient descent and at x0
 */
record SymbolicRun(List<Sparse> x, List<Sparse> p, List<Sparse> s) {
  /** Runs the method on x0, the p and the s. Each iterate holds all the slopes before it. */
  static SymbolicRun inSlopes(RateQuestion question, Deadline stop) {
    Rational mu = Rational.of(question.relativeMu());
    List<Sparse> x = new ArrayList<>(List.of(Sparse.unit(0)));
    List<Sparse> p = new ArrayList<>(List.of(Sparse.unit(1)));
    List<Sparse> s = new ArrayList<>(List.of(new Sparse()));
    for (int t = 0; t < question.schedule().n(); t++) {
      stop.check();
      s.add(question.composite() ? Sparse.unit(2 * t + 2) : new Sparse());
      Sparse direction = s.get(t + 1).plus(mu, x.get(t)).plus(Rational.ONE.minus(mu), p.get(t));
      x.add(x.get(t).plus(Rational.of(-question.schedule().step(t)), direction));
      p.add(Sparse.unit(2 * t + 3));
    }
    return new SymbolicRun(x, p, s);
  }

  /** Returns whether each step can be solved for its slope. */
  static boolean hasBasisOfIterates(RateQuestion question) {
    return question.relativeMu() < 1
        && Arrays.stream(question.schedule().steps()).allMatch(step -> step != 0);
  }

  /**
   * Takes the x[t] and the x[t] - p[t] as the basis. Then an inequality holds at most six basis
   * vectors, so the matrix is as sparse as the proof, and its entries stay short for any mu.
   */
  static SymbolicRun inIterates(RateQuestion question, boolean startsAtOrigin) {
    int n = question.schedule().n();
    Rational mu = Rational.of(question.relativeMu());
    Rational rest = Rational.ONE.minus(mu);
    List<Sparse> x =
        IntStream.rangeClosed(0, n)
            .mapToObj(t -> t == 0 && startsAtOrigin ? new Sparse() : Sparse.unit(2 * t))
            .toList();
    List<Sparse> p = new ArrayList<>();
    List<Sparse> s = new ArrayList<>(List.of(new Sparse()));
    for (int t = 0; t <= n; t++) {
      Sparse slope = x.get(t).minus(Sparse.unit(2 * t + 1));
      if (t < n) {
        Rational step = Rational.of(question.schedule().step(t));
        Sparse known = x.get(t).minus(x.get(t + 1)).over(step).plus(mu.negate(), x.get(t));
        slope = question.composite() ? slope : known.over(rest);
        s.add(known.plus(rest.negate(), slope));
      }
      p.add(slope);
    }
    return new SymbolicRun(x, p, s);
  }
}
