package org.silverpep.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.silverpep.app.cli.terminal.Cancellation;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. The JVM answers both by running its shutdown
 * hooks, and ours holds it open until the command has printed what it has.
 */
final class Interruption implements Cancellation {
  private static final int GRACE_SECONDS = 60;

  private final Thread hook = new Thread(this::awaitResult, "interruption");
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile int status;
  private boolean listening;

  @Override
  public synchronized void listen() {
    if (!listening) {
      listening = true;
      Runtime.getRuntime().addShutdownHook(hook);
    }
  }

  @Override
  public boolean requested() {
    return requested;
  }

  /** Ends the process with this status, whether or not a signal came. */
  void exit(int exitStatus) {
    status = exitStatus;
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return; // The hook is running, and ends the process.
    }
    System.exit(exitStatus);
  }

  private void awaitResult() {
    requested = true;
    try {
      if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
