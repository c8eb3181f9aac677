package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ComparisonColumnsTest {
  @Test
  void aFormThatHoldsByChanceHasNoColumn() {
    assertFalse(Run.pep("compare composed tv -n 1..3").out().contains("silver"));
    assertFalse(Run.pep("compare tv -n 1").out().contains("silver"));
    assertTrue(Run.pep("compare silver -n 1,2").out().contains("silver, sharp bound"));
    assertTrue(Run.pep("compare sqrt(2),2,sqrt(2)").out().contains("silver, sharp bound"));
  }

  @Test
  void aLatexTableIsSetMoreCloselyBeforeItIsSplit() {
    String out = Run.pep("compare silver constant tv composed fista -n 1,3 --format latex").out();
    assertEquals(1, out.lines().filter(line -> line.contains("begin{tabular}")).count(), out);
  }
}
