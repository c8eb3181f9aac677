import java.util.Locale;
import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;
import org.silverpep.schedule.Schedules;

/** The benchmark's methods, written with the builder. Takes fista, ogm or silver, and n. */
public final class BuilderCases {
  private BuilderCases() {}

  /** Solves one case and prints its bracket as JSON. */
  public static void main(String[] args) {
    int n = Integer.parseInt(args[1]);
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(1));
    Function h = problem.declare("h", new Convex());
    Function total = args[0].equals("ogm") ? f : f.plus(h);
    Point best = total.minimiser();
    Point start = problem.point();
    problem.require("initial", start.minus(best).squaredNorm().atMost(1));
    Point end =
        switch (args[0]) {
          case "fista" -> fista(f, h, start, n);
          case "ogm" -> ogm(f, start, n);
          case "silver" -> silver(f, h, start, n);
          default -> throw new IllegalArgumentException("no case is named " + args[0]);
        };
    Solution worst = problem.maximise(total.value(end).minus(total.value(best)));
    System.out.println(
        "{\"lower\": "
            + worst.lower()
            + ", \"upper\": "
            + worst.upper()
            + ", \"status\": \""
            + worst.status().name().toLowerCase(Locale.ROOT)
            + "\"}");
  }

  private static Point silver(Function f, Function h, Point start, int n) {
    Point x = start;
    for (double step : Schedules.silver(n).steps()) {
      x = h.prox(x.minus(f.gradient(x).times(step)), step);
    }
    return x;
  }

  private static Point fista(Function f, Function h, Point start, int n) {
    Point x = start;
    Point y = start;
    double theta = 1;
    for (int t = 0; t < n; t++) {
      Point next = h.prox(y.minus(f.gradient(y)), 1);
      double later = (1 + Math.sqrt(1 + 4 * theta * theta)) / 2;
      y = next.plus(next.minus(x).times((theta - 1) / later));
      x = next;
      theta = later;
    }
    return x;
  }

  private static Point ogm(Function f, Point start, int n) {
    Point x = start;
    Point y = start;
    double theta = 1;
    for (int t = 0; t < n; t++) {
      Point next = x.minus(f.gradient(x));
      double later = (1 + Math.sqrt(1 + (t == n - 1 ? 8 : 4) * theta * theta)) / 2;
      x =
          next.plus(next.minus(y).times((theta - 1) / later))
              .plus(next.minus(x).times(theta / later));
      y = next;
      theta = later;
    }
    return x;
  }
}
