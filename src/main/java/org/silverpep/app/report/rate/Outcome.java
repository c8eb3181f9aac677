package org.silverpep.app.report.rate;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.silverpep.analysis.Misjudgement;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;

/** What came of asking for one rate at one length. */
public sealed interface Outcome {
  /** Returns the name of the schedule or method. */
  String name();

  /** Returns the number of steps. */
  int n();

  /** Returns remarks, one line each, or the reason that there is no rate. */
  List<String> notes();

  /** Returns the factors, if the rate is the worst over a range of them. */
  default Optional<Misjudgement> misjudgement() {
    return this instanceof Solved rate ? rate.worst().misjudgement() : Optional.empty();
  }

  /** Returns ascending lengths as {@code -n} takes them, such as "n = 1, 3..6". */
  static String lengths(List<? extends Outcome> outcomes) {
    StringJoiner text = new StringJoiner(", ", "n = ", "");
    int first = 0;
    while (first < outcomes.size()) {
      int n = outcomes.get(first).n();
      int run = 1;
      while (first + run < outcomes.size() && outcomes.get(first + run).n() == n + run) {
        run++;
      }
      text.add(run < 3 ? Integer.toString(n) : n + ".." + (n + run - 1));
      first += run < 3 ? 1 : run;
    }
    return text.toString();
  }

  /** A worst case, of any status. */
  record Solved(WorstCase worst) implements Outcome {
    @Override
    public String name() {
      return worst.schedule().name();
    }

    @Override
    public int n() {
      return worst.schedule().n();
    }

    @Override
    public List<String> notes() {
      return Stream.concat(worst.schedule().notes().stream(), worst.notes().stream()).toList();
    }

    /** Returns the method as it runs in the worst case: if L is misjudged, times a factor. */
    public Schedule run() {
      return worst
          .misjudgement()
          .map(found -> worst.schedule().times(found.factor()))
          .orElse(worst.schedule());
    }

    public double lower() {
      return worst.lower();
    }

    public double upper() {
      return worst.upper();
    }

    public Status status() {
      return worst.status();
    }

    /** Tells whether the bracket is narrow enough to stand for one finite number. */
    public boolean closed() {
      return status() == Status.OPTIMAL || status() == Status.NEAR_OPTIMAL;
    }

    /** Tells whether this is a method with momentum, which its steps alone do not describe. */
    public boolean momentum() {
      return worst.schedule().memory().isPresent();
    }
  }

  /** The schedule does not exist at this length, or the problem is past a limit. */
  record Unavailable(String name, int n, String reason) implements Outcome {
    @Override
    public List<String> notes() {
      return List.of(reason);
    }
  }
}
