package org.silverpep.internal.exact.form;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends a long exact computation when its caller no longer wants it. */
public record Stop(BooleanSupplier requested) {

  /** Throws a {@link CancellationException} if it is time to stop, or the thread is interrupted. */
  public void check() {
    if (requested.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the exact check was stopped before its end");
    }
  }
}
