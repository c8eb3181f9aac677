package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;

/** Picks the linear algebra for a solve, and loads a library only once a problem needs it. */
final class Backends {
  private final Controls controls;
  private @Nullable Kernels library;

  Backends(Controls controls) {
    this.controls = controls;
  }

  Kernels forRows(double rows) {
    if (controls.library() == Controls.Library.AUTO && rows <= Kernels.TINY && library == null) {
      return Kernels.plain();
    }
    if (library == null) {
      library = load();
    }
    return library;
  }

  private Kernels load() {
    if (controls.library() == Controls.Library.OJALGO) {
      return Kernels.ojAlgo();
    }
    if (controls.library() == Controls.Library.AUTO) {
      return Kernels.fastest(controls.threads(), controls.listener()::message);
    }
    try {
      return Kernels.openBlas(controls.threads());
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          Kernels.whyNot(e) + "; use the auto or ojalgo back end", e);
    }
  }
}
