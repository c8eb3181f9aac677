package org.silverpep.model;

import java.util.List;
import org.silverpep.internal.form.Period;

/**
 * What one period of a method hands to the next: see {@link Model#period}. Measure the points from
 * the solution and the values from the optimal one, as in x - x* and f(x) - f*.
 *
 * @param points such as the iterate and its gradient
 * @param values such as the function's value there
 */
public record State(List<Point> points, List<Expression> values) {
  /** Copies the lists. */
  public State {
    points = List.copyOf(points);
    values = List.copyOf(values);
  }

  Period.State in(Model model) {
    points.forEach(point -> model.requireOwn(point.problem));
    values.forEach(value -> model.requireOwn(value.problem));
    return new Period.State(
        points.stream().map(point -> point.vector).toList(),
        values.stream().map(value -> value.sum).toList());
  }
}
