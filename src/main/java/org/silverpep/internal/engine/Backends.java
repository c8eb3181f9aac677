package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.SolveOptions;

/** Picks the linear algebra for a solve, and loads a library only once a problem needs it. */
final class Backends {
  private final SolveOptions options;
  private @Nullable Kernels library;

  Backends(SolveOptions options) {
    this.options = options;
  }

  Kernels forRows(double rows) {
    if (options.library() == SolveOptions.Library.AUTO && rows <= Kernels.TINY && library == null) {
      return Kernels.plain();
    }
    if (library == null) {
      library = load();
    }
    return library;
  }

  private Kernels load() {
    if (options.library() == SolveOptions.Library.OJALGO) {
      return Kernels.ojAlgo();
    }
    if (options.library() == SolveOptions.Library.AUTO) {
      return Kernels.fastest(options.threads(), options.listener()::message);
    }
    try {
      return Kernels.openBlas(options.threads());
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          Kernels.whyNot(e) + "; use the auto or ojalgo back end", e);
    }
  }
}
