package org.silverpep.app.report.rate;

import java.util.List;
import java.util.stream.Stream;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.model.Evidence;

/** What came of asking for one rate at one length. */
public sealed interface Outcome {
  /** Returns the name of the schedule or method. */
  String name();

  /** Returns the number of steps. */
  int n();

  /** Returns remarks, one line each, or the reason that there is no rate. */
  List<String> notes();

  /** A bracket on a rate. Tables, charts and verdicts need no more, and so no steps. */
  sealed interface Bracketed extends Outcome {
    /** Returns a rate that some problem reaches. */
    double lower();

    /** Returns a rate that no problem exceeds. */
    double upper();

    /** Returns how well the rate is known. */
    Status status();

    /** Returns what each end of the bracket rests on. */
    Evidence evidence();

    /** Returns the values that theory gives. */
    List<ClosedForm> closedForms();

    /** Returns what the solve took. */
    Effort effort();

    /** Tells whether the bracket is narrow enough to stand for one finite number. */
    default boolean closed() {
      return status() == Status.OPTIMAL || status() == Status.NEAR_OPTIMAL;
    }
  }

  /** The worst case of a schedule, of any status. */
  record Solved(WorstCase worst) implements Bracketed {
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

    @Override
    public double lower() {
      return worst.lower();
    }

    @Override
    public double upper() {
      return worst.upper();
    }

    @Override
    public Status status() {
      return worst.status();
    }

    @Override
    public Evidence evidence() {
      return worst.evidence();
    }

    @Override
    public List<ClosedForm> closedForms() {
      return worst.closedForms();
    }

    @Override
    public Effort effort() {
      return worst.effort();
    }
  }

  /** The worst case of FISTA, which is a method with momentum and not a schedule. */
  record Baseline(WorstCase rate) implements Bracketed {
    /** What users call it. */
    public static final String NAME = "fista";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public int n() {
      return rate.schedule().n();
    }

    @Override
    public List<String> notes() {
      return rate.notes();
    }

    @Override
    public double lower() {
      return rate.lower();
    }

    @Override
    public double upper() {
      return rate.upper();
    }

    @Override
    public Status status() {
      return rate.status();
    }

    @Override
    public Evidence evidence() {
      return rate.evidence();
    }

    @Override
    public List<ClosedForm> closedForms() {
      return rate.closedForms();
    }

    @Override
    public Effort effort() {
      return rate.effort();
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
