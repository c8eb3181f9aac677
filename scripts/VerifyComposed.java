import java.util.Arrays;
import java.util.stream.IntStream;
import org.silverpep.analysis.TightRate;
import org.silverpep.internal.method.joins.Composed;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedules;

/**
 * Proves exactly that the schedule composed has the proximal rate 1/(4 sum), and prints CSV. With
 * no arguments it takes every length at which pep calls that rate proved. The exit status is 1 if a
 * proof is not found. After scripts/pep has built the jar:
 *
 * <pre>java -cp target/silverpep.jar scripts/VerifyComposed.java [N...]</pre>
 */
public final class VerifyComposed {
  private VerifyComposed() {}

  public static void main(String[] args) {
    IntStream lengths =
        args.length > 0
            ? Arrays.stream(args).mapToInt(Integer::parseInt)
            : IntStream.rangeClosed(1, Schedules.MAX_OBS_STEPS).filter(Composed::isVerified);
    System.out.println("n,status,rate,inequalities");
    boolean all = true;
    for (int n : lengths.toArray()) {
      try {
        TightRate proof = TightRate.of(Schedules.composed(n));
        System.out.println(n + ",verified," + proof.rate() + "," + proof.multipliers().size());
      } catch (ProofException e) {
        System.out.println(n + ",failed,,");
        all = false;
      }
    }
    System.exit(all ? 0 : 1);
  }
}
