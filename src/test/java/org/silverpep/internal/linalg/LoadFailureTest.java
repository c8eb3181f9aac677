package org.silverpep.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class LoadFailureTest {
  private static String whyNot(Throwable cause) {
    LinkageError outer = new UnsatisfiedLinkError("no jniopenblas in java.library.path: /lib");
    outer.initCause(cause);
    return Kernels.whyNot(new ExceptionInInitializerError(outer));
  }

  @Test
  void namesTheInnermostCause() {
    assertTrue(whyNot(new IOException("No space left")).matches(".*No space left.*cachedir.*"));
    assertTrue(whyNot(new UnsatisfiedLinkError("GLIBC_2.34 not found")).contains("GLIBC_2.34"));
    assertTrue(whyNot(null).contains("has no OpenBLAS for"));
  }
}
