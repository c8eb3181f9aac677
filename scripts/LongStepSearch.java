import java.util.Arrays;
import java.util.Map;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.search.Optimizer;
import org.silverpep.search.Parameter;
import org.silverpep.search.Sweep;
import org.silverpep.search.SweepRow;

/**
 * An example search: where does one long step among constant ones help most? A sweep finds the
 * place, and the optimiser then frees every step. After scripts/pep has built the jar:
 *
 * <pre>java -cp target/silverpep.jar scripts/LongStepSearch.java 5</pre>
 */
public final class LongStepSearch {
  private LongStepSearch() {}

  public static void main(String[] args) {
    int n = args.length == 0 ? 5 : Integer.parseInt(args[0]);
    SweepRow best =
        Sweep.of(values -> schedule(n, values))
            .over(Parameter.range("place", 0, n - 1, 1))
            .over(Parameter.range("long", 2, 5, 0.1))
            .run(row -> {})
            .best()
            .orElseThrow();
    System.out.println("one long step: " + best.upper() + " at " + best.parameters());

    Optimizer.Result free = Optimizer.of(n).from(schedule(n, best.parameters())).rounds(0).run();
    System.out.println("every step free: " + free.worstCase().rate());
    System.out.println(Arrays.toString(free.worstCase().schedule().steps()));
  }

  private static Schedule schedule(int n, Map<String, Double> values) {
    double[] steps = new double[n];
    Arrays.fill(steps, 1.5);
    steps[values.getOrDefault("place", 0.0).intValue()] = values.getOrDefault("long", 1.5);
    return Schedules.of(steps);
  }
}
