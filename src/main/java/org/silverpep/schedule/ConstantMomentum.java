package org.silverpep.schedule;

/**
 * The memory of {@code x+ = x + b (x - x-) - a grad f(x + c (x - x-))}, which starts from rest.
 * With an h, the prox of {@code a h} follows. The step a is that of the schedule.
 *
 * @param inertia b
 * @param lookahead c
 */
public record ConstantMomentum(double inertia, double lookahead) implements Memory {
  /** Checks the numbers. */
  public ConstantMomentum {
    if (!(Math.abs(inertia) <= StepMatrix.LARGEST && Math.abs(lookahead) <= StepMatrix.LARGEST)) {
      throw new IllegalArgumentException(
          "the momentum has b = "
              + inertia
              + " and c = "
              + lookahead
              + ", but neither may exceed "
              + StepMatrix.LARGEST
              + " in size");
    }
    inertia += 0.0; // -0.0 becomes 0.0
    lookahead += 0.0;
  }
}
