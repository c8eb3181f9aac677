package org.silverpep.internal.linalg;

import java.util.function.BooleanSupplier;

/** Ends a long computation from within, on all its threads, once its owner is told to stop. */
public final class Brake {
  /** Operations that take some milliseconds. Anything shorter need not ask. */
  static final double LONG = 1e7;

  /** Unwinds a computation that has been stopped. */
  public static final class Applied extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Applied() {
      super("stopped", null, false, false);
    }
  }

  private final Thread owner = Thread.currentThread();
  private final BooleanSupplier stop;
  private volatile boolean applied;

  /** Makes a brake whose condition is asked on this thread alone. */
  public Brake(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** Returns a brake that is never applied. */
  public static Brake none() {
    return new Brake(() -> false);
  }

  /** Returns whether the computation should end. */
  public boolean isApplied() {
    if (!applied && Thread.currentThread().equals(owner) && stop.getAsBoolean()) {
      applied = true;
    }
    return applied;
  }

  /** Throws {@link Applied} if the computation should end. */
  public void check() {
    if (isApplied()) {
      throw new Applied();
    }
  }

  /** As {@link #check}, before this many operations, unless they are few. */
  void before(double operations) {
    if (operations > LONG) {
      check();
    }
  }
}
