package org.silverpep.internal.search.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.rate.Formulation;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.internal.run.Clocked;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.run.WorkerPool;
import org.silverpep.schedule.Schedule;

/** One run of a sweep: each point on one core, and as many at once as the memory holds. */
public final class SweepRun implements Monitor, Clocked {
  /** Who follows the run. Progress is the points that are done, and all points. */
  public record Listener(
      Consumer<SweepLine> rows,
      BiConsumer<Integer, Integer> progress,
      Consumer<String> messages,
      BooleanSupplier cancelled,
      LongSupplier clock) {}

  /** How far each thread may run ahead of a slow point, which bounds the rows in memory. */
  private static final int LEAD = 512;

  private static final int LONGEST_NOTE = 300;

  private final SweepOptions plan;
  private final Listener listener;
  private final SweepGrid grid;
  private final Tally summary;
  private final IndexSet known = new IndexSet();
  private final Semaphore cores;
  private final SolveContext context;

  /** Whether the run has ended or failed, so that the points in flight are of no use. */
  private volatile boolean abandoned;

  private @Nullable SweepFile file;

  public SweepRun(SweepOptions plan, Listener listener) {
    this.plan = plan;
    this.listener = listener;
    grid = new SweepGrid(plan);
    summary = new Tally(plan.points());
    cores = new Semaphore(plan.threads, true);
    context =
        new SolveContext(
            SolveOptions.defaults()
                .withListener(
                    new SolveOptions.Listener() {
                      @Override
                      public boolean cancelled() {
                        return abandoned || listener.cancelled().getAsBoolean();
                      }
                    }));
  }

  public Tally run(Path path) {
    boolean ordered;
    try (SweepFile opened = new SweepFile(path)) {
      file = opened;
      opened.resume(grid.header(), this::recall, this::message);
      run();
      ordered = opened.ordered();
      if (!Thread.currentThread().isInterrupted()) { // That would close the channel.
        opened.sync();
      }
    } catch (IOException e) {
      throw cannotSave(path, e);
    } catch (CannotSave e) {
      throw cannotSave(path, e.failure);
    }
    if (!ordered && summary.rows() == summary.points()) {
      try {
        SweepMerge.run(List.of(path), path, false);
      } catch (UncheckedIOException e) {
        message(path + " has every row, but could not be sorted: " + e.getMessage());
      }
    }
    return summary;
  }

  private UncheckedIOException cannotSave(Path path, IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + path
            + ": "
            + Messages.reason(cause)
            + "; its "
            + summary.rows()
            + " rows are kept, and the same sweep resumes from them",
        cause);
  }

  private void recall(SweepLine row) {
    if (!row.parameters().equals(grid.values(row.point()))) {
      throw new IllegalArgumentException(
          "these are not the parameters of point " + row.point() + "; delete the line");
    }
    if (row.provisional()) {
      return;
    }
    if (!known.add(plan.shard.place(row.point()))) {
      throw new IllegalArgumentException(
          "point " + row.point() + " has a row already; delete the line");
    }
    summary.add(row);
    listener.rows().accept(row);
  }

  public Tally run() {
    listener.progress().accept(summary.rows(), summary.points());
    WorkerPool pool = context.workers(plan.threads);
    Deque<CompletableFuture<Optional<SweepLine>>> running = new ArrayDeque<>();
    try {
      for (int place = 0; place < summary.points() && !cancelled(); place++) {
        if (!known.contains(place)) {
          int point = plan.shard.point(place);
          running.add(pool.submit(() -> solve(point).map(this::save)));
        }
        deliver(pool, running, LEAD * plan.threads);
      }
      deliver(pool, running, 0);
    } finally {
      abandoned = true;
      running.forEach(future -> future.exceptionally(failure -> Optional.empty()).join());
      pool.close();
    }
    return summary;
  }

  private void deliver(
      WorkerPool pool, Deque<CompletableFuture<Optional<SweepLine>>> running, int left) {
    while (running.size() > left) {
      pool.join(running.remove()).ifPresent(listener.rows());
    }
  }

  /** Returns a point's row, or nothing if the run was stopped first. */
  private Optional<SweepLine> solve(int point) {
    if (cancelled()) {
      return Optional.empty();
    }
    Map<String, Double> values = grid.values(point);
    try {
      SweepLine row =
          solve(
              grid.schedule(values),
              grid.setting(values),
              analysis ->
                  plan.repeated ? factor(point, values, analysis) : rate(point, values, analysis));
      boolean cut = row.status().equals(SweepGrid.label(Status.TIME_LIMIT)) && cancelled();
      return cut ? Optional.empty() : Optional.of(row);
    } catch (IllegalArgumentException e) {
      return without(point, values, SweepLine.INVALID, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return without(point, values, SweepLine.FAILED, e.toString());
    }
  }

  private static SweepLine rate(int point, Map<String, Double> values, Analysis analysis) {
    WorstCase worst = analysis.solve();
    return new SweepLine(
        point,
        values,
        finite(worst.lower()),
        finite(worst.upper()),
        SweepGrid.label(worst.status()),
        "");
  }

  /** The bracket is around the least factor per step that a Lyapunov function proves. */
  private SweepLine factor(int point, Map<String, Double> values, Analysis analysis) {
    RepeatedMethod.requireFactor(grid.setting(values));
    Contraction found = analysis.contraction();
    double lower = Math.pow(found.lower(), 1.0 / grid.schedule(values).n());
    return new SweepLine(
        point,
        values,
        finite(lower),
        finite(found.perStep()),
        SweepGrid.label(found.status()),
        SolvedPeriod.verdict(found));
  }

  private SweepLine solve(
      Schedule schedule, Setting setting, Function<Analysis, SweepLine> question) {
    // A solve that may need more than its share of the memory keeps other cores waiting, and uses
    // them if it keeps all. OpenBLAS has one thread count for the whole process.
    int steps = plan.repeated ? 3 * (schedule.n() + 1) : schedule.n(); // Three copies of a period.
    int fitting = Math.max(1, Math.min(plan.threads, Formulation.solvesThatFit(steps, setting)));
    int taken = (plan.threads + fitting - 1) / fitting;
    Analysis analysis =
        plan.analysis(schedule).setting(setting).threads(fitting == 1 ? taken : 1).monitor(this);
    cores.acquireUninterruptibly(taken);
    try {
      return question.apply(analysis);
    } finally {
      cores.release(taken);
    }
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? bound : Double.NaN;
  }

  private static Optional<SweepLine> without(
      int point, Map<String, Double> values, String state, String reason) {
    String note = Messages.oneLine(reason.substring(0, Math.min(LONGEST_NOTE, reason.length())));
    return Optional.of(new SweepLine(point, values, Double.NaN, Double.NaN, state, note));
  }

  private synchronized SweepLine save(SweepLine row) {
    try {
      if (file != null) {
        file.append(row);
      }
    } catch (IOException e) {
      abandoned = true;
      throw new CannotSave(e);
    }
    summary.add(row);
    listener.progress().accept(summary.rows(), summary.points());
    return row;
  }

  @Override
  public void message(String line) {
    listener.messages().accept(line);
  }

  @Override
  public boolean cancelled() {
    return context.stop();
  }

  @Override
  public long now() {
    return listener.clock().getAsLong();
  }

  /** Carries a failure of the file, as opposed to one of the listener, out of a worker. */
  private static final class CannotSave extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final IOException failure;

    CannotSave(IOException failure) {
      super(failure);
      this.failure = failure;
    }
  }
}
