package org.silverpep.app.cli.options;

import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import picocli.CommandLine.Option;

/** The flags for L and mu, on which some schedules depend as well as the rates. */
public final class CurvatureOptions {
  @Option(names = "-L", paramLabel = "L", description = "The smoothness of f (default 1).")
  double smoothness = Setting.DEFAULT.smoothness();

  @Option(
      names = "--mu",
      paramLabel = "MU",
      description = "The strong convexity of f (default 0). Below 0, f is weakly convex.")
  public @Nullable Double mu;

  @Option(names = "--kappa", paramLabel = "KAPPA", description = "L/mu, in place of --mu.")
  public @Nullable Double kappa;

  /** Returns the default setting with this L and mu. */
  public Setting setting() {
    Setting convex = Setting.DEFAULT.withSmoothness(smoothness);
    if (kappa == null) {
      return mu == null ? convex : convex.withStrongConvexity(mu);
    }
    if (mu != null) {
      throw new IllegalArgumentException("--mu and --kappa both set mu; give only one of them");
    }
    if (!(kappa >= 1)) {
      throw new IllegalArgumentException("--kappa is " + kappa + ", but L/mu must be at least 1");
    }
    return convex.withStrongConvexity(smoothness / kappa);
  }
}
