package org.silverpep.internal.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends a long computation from within, on all its threads, once its owner is told to stop. */
public final class Deadline {
  /** Operations that take some milliseconds. Anything shorter need not ask. */
  public static final double LONG = 1e7;

  /** Unwinds a computation that has been stopped. */
  public static final class Passed extends CancellationException {
    private static final long serialVersionUID = 1;

    private Passed() {
      super("the exact check was stopped before its end");
    }
  }

  private final Thread owner = Thread.currentThread();
  private final BooleanSupplier stop;
  private final boolean interruptible;
  private volatile boolean passed;
  private double unchecked;

  /** Makes a deadline whose condition is asked on this thread alone. An interrupt passes it too. */
  public Deadline(BooleanSupplier stop) {
    this(stop, true);
  }

  private Deadline(BooleanSupplier stop, boolean interruptible) {
    this.stop = stop;
    this.interruptible = interruptible;
  }

  /** Returns a deadline that never passes. */
  public static Deadline none() {
    return ignoringInterrupts(() -> false);
  }

  static Deadline ignoringInterrupts(BooleanSupplier stop) {
    return new Deadline(stop, false);
  }

  /** Returns whether the computation should end. */
  public boolean hasPassed() {
    if (!passed
        && Thread.currentThread().equals(owner)
        && (stop.getAsBoolean() || (interruptible && owner.isInterrupted()))) {
      passed = true;
    }
    return passed;
  }

  /** Throws {@link Passed} if the computation should end. */
  public void check() {
    if (hasPassed()) {
      throw new Passed();
    }
  }

  /**
   * As {@link #check}, once the operations of many short steps add up to {@link #LONG}. A small
   * problem thus gets through its preparation, and to a first bound, whatever the time.
   */
  public void count(double operations) {
    unchecked += operations;
    if (unchecked > LONG) {
      unchecked = 0;
      check();
    }
  }

  /** As {@link #check}, before this many operations, unless they are few. */
  public void before(double operations) {
    if (operations > LONG) {
      check();
    }
  }
}
