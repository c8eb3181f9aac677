package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StronglyConvexReportTest {
  @Test
  void aLinearRateGetsItsFactorPerStep() {
    String out = Run.pep("compare constant fista -n 1..3 --kappa=10 --metric=distance").out();
    assertTrue(out.contains("smooth strongly convex f"), out);
    // Each step of 1/L contracts the squared distance by (1 - mu/L)^2.
    assertTrue(out.contains("constant: q = 0.81 from n = 1 to 3\n"), out);
    assertTrue(out.contains("fista is made for mu = 0 and does not use mu"), out);
    assertFalse(out.contains("exponent"), out);
  }

  @Test
  void withNoMuThereIsNoSuchRemark() {
    String out = Run.pep("compare constant fista -n 1,2").out();
    assertTrue(out.contains("smooth convex f") && out.contains("Fitted exponents"), out);
    assertFalse(out.contains("does not use mu"), out);
  }
}
