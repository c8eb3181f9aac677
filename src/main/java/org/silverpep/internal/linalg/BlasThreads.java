package org.silverpep.internal.linalg;

import static org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads;

import org.silverpep.internal.run.Deadline;

/**
 * Gives OpenBLAS its threads for large operations only. They wait for each other by spinning, so on
 * a busy machine a small operation can take fifty times longer on two threads than on one.
 */
final class BlasThreads {
  private static final double WORTH_SHARING = 4e7;

  private final int most;
  private final Deadline deadline;
  private int current;

  BlasThreads(int most, Deadline deadline) {
    this.deadline = deadline;
    this.most = most;
  }

  /** Prepares for an operation of about this many floating-point operations, or stops. */
  void expect(double operations) {
    deadline.before(operations);
    int wanted = operations < WORTH_SHARING ? 1 : most;
    if (wanted != current) {
      blas_set_num_threads(wanted);
      current = wanted;
    }
  }
}
