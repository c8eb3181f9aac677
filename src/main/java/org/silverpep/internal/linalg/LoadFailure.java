package org.silverpep.internal.linalg;

import java.io.IOException;

/**
 * Finds why OpenBLAS did not load. JavaCPP tries java.library.path after its own copy has failed,
 * and reports the second failure, which says nothing.
 */
final class LoadFailure {
  private static final int DEEPEST = 20;
  private static final String MOVE =
      "; -Dorg.bytedeco.javacpp.cachedir=FOLDER unpacks it elsewhere";

  private LoadFailure() {}

  /** Returns the innermost cause that tells something, on one line. */
  static String reason(Throwable failure) {
    String reason = "";
    boolean searchedPath = false;
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST; depth++, cause = cause.getCause()) {
      String said = cause.toString().lines().findFirst().orElse("");
      if (said.contains("in java.library.path")) {
        searchedPath = true;
      } else if (cause.getMessage() != null
          && !(said.contains("Could not initialize") && cause.getCause() != null)) {
        reason = said + advice(cause, said);
      }
    }
    if (reason.isEmpty() && searchedPath) {
      return "this copy of silverpep has no OpenBLAS for "
          + System.getProperty("os.name")
          + " on "
          + System.getProperty("os.arch");
    }
    return reason.isEmpty() ? failure.toString() : reason;
  }

  private static String advice(Throwable cause, String said) {
    // JavaCPP goes on in silence when it cannot unpack one of the libraries.
    if (said.contains("cannot open shared object") || said.contains("file too short")) {
      return "; it may not have been unpacked whole, as on a full disk" + MOVE;
    }
    if (said.contains("failed to map segment")) {
      return "; memory may be short, or its folder mounted noexec" + MOVE;
    }
    return cause instanceof IOException ? MOVE : "";
  }
}
