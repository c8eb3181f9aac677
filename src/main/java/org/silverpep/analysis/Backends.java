package org.silverpep.analysis;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;

/** Picks the linear algebra for a solve, and loads a library only once a problem needs it. */
final class Backends {
  private final Options options;
  private @Nullable Kernels library;

  Backends(Options options) {
    this.options = options;
  }

  Kernels forRows(double rows) {
    if (options.backend() == Backend.AUTO && rows <= Kernels.TINY && library == null) {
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
    if (options.backend() == Backend.AUTO) {
      return Kernels.fastest(options.threads(), options.monitor()::message);
    }
    try {
      return Kernels.openBlas(options.threads());
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          Kernels.whyNot(e) + "; use the auto or ojalgo back end", e);
    }
  }
}
