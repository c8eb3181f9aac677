package org.silverpep.analysis;

import org.jspecify.annotations.Nullable;
import org.silverpep.linalg.Kernels;

/** Picks the linear algebra for a solve, and loads a library only once a problem needs it. */
final class Backends {
  /** Up to this many rows, plain loops finish before OpenBLAS has loaded. */
  private static final int TINY = 330;

  private final Options options;
  private @Nullable Kernels library;

  Backends(Options options) {
    this.options = options;
  }

  Kernels forRows(double rows) {
    if (options.backend() == Backend.AUTO && rows <= TINY && library == null) {
      return Kernels.plain();
    }
    if (library == null) {
      library = load();
    }
    return library;
  }

  private Kernels load() {
    if (options.backend() == Backend.OJALGO) {
      return Kernels.ojAlgo();
    }
    try {
      return Kernels.openBlas(options.threads());
    } catch (LinkageError e) {
      String cause = "OpenBLAS did not load (" + e.toString().lines().findFirst().orElse("") + ")";
      if (options.backend() == Backend.OPENBLAS) {
        throw new IllegalArgumentException(cause + "; use the auto or ojalgo back end", e);
      }
      options.monitor().message(cause + "; using ojAlgo, which is slower");
      return Kernels.ojAlgo();
    }
  }
}
