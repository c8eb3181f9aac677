package org.silverpep.internal.engine;

import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.run.SolveOptions.Library;
import org.silverpep.internal.run.Work;

/** Picks the linear algebra for a solve, and loads a library only once a problem needs it. */
final class Backends {
  private Backends() {}

  static Kernels forRows(double rows, SolveContext context) {
    SolveOptions options = context.options();
    Work work = context.work();
    Library library = work.loaded == Library.AUTO ? options.library() : work.loaded;
    if (library == Library.AUTO && rows <= Kernels.TINY) {
      return Kernels.plain();
    }
    if (library == Library.OJALGO) {
      return Kernels.ojAlgo();
    }
    if (library == Library.AUTO) {
      Kernels fastest = Kernels.fastest(options.threads(), options.listener()::message);
      work.loaded = fastest.name().equals("openblas") ? Library.OPENBLAS : Library.OJALGO;
      return fastest;
    }
    try {
      return Kernels.openBlas(options.threads());
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          Kernels.whyNot(e) + "; use the auto or ojalgo back end", e);
    }
  }
}
