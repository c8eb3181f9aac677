package org.silverpep.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.run.Deadline;

class RepairTest {
  private static final Deadline NEVER = Deadline.none();

  private final FormBuilder builder = new FormBuilder();
  private final Vec x = builder.vector();
  private final Vec y = builder.vector();

  /** 3 t ≤ |x|² ≤ 1 gives t ≤ 1/3, with weights that no double holds. */
  @Test
  void aFreeScalarCancelsExactly() {
    FormProof proof =
        repaired(third(), Map.of("link", 0.3333333, "ball", 0.3333334), false).orElseThrow();
    assertEquals("1/3", String.valueOf(proof.weights().get("link")));
    assertEquals(0.3333334, proof.upper());
  }

  @Test
  void weightsThatLeaveANegativeSquareAreMovedUntilItIsZero() {
    FormProof proof =
        repaired(third(), Map.of("link", 0.3333333, "ball", 0.3333332), false).orElseThrow();
    assertEquals("1/3", String.valueOf(proof.weights().get("ball")));
    assertEquals(Math.nextUp(1 / 3.0), proof.upper());
  }

  /** Nothing bounds the scalar from below, so a row that holds it alone can have no weight. */
  @Test
  void aRowThatNoProofCanUseIsDroppedAndNamed() {
    require("ball", Expr.product(x, x).plus(-1));
    require("idle", builder.scalar().plus(-5));
    Form form = builder.maximise(List.of(Expr.product(x, x)));
    Repair repair = new Repair(form, Map.of(), named(Map.of("ball", 1.5, "idle", 1e-9)), NEVER);
    assertEquals(Set.of("ball"), repair.run(false).orElseThrow().weights().keySet());
    assertEquals(List.of("idle"), repair.forcedZeros());
  }

  /**
   * |x|² + 9 |y|² ≥ 6 ⟨x,y⟩ is tight along (3, 1), so the solver's matrix is a little indefinite.
   */
  @Test
  void aNullDirectionIsGuessedWhereTheBoundHasNoRoom() {
    require("first", Expr.product(x, x).plus(-9));
    require("second", Expr.product(y, y).plus(-1));
    Form form = builder.maximise(List.of(Expr.product(x, y).times(6)));
    Map<String, Double> weights = Map.of("first", 1 - 1e-9, "second", 9 - 1e-9);
    assertEquals(Optional.empty(), repaired(form, weights, false));
    assertEquals(18, repaired(form, weights, true).orElseThrow().upper());
  }

  @Test
  void anUnboundedFormGetsNoProof() {
    require("ball", Expr.product(x, x).plus(-1));
    Form form = builder.maximise(List.of(Expr.product(x, y)));
    assertEquals(Optional.empty(), repaired(form, Map.of("ball", 1e9), true));
  }

  private Form third() {
    Expr t = builder.scalar();
    require("link", t.times(3).plus(-1, Expr.product(x, x)));
    require("ball", Expr.product(x, x).plus(-1));
    return builder.maximise(List.of(t));
  }

  private void require(String name, Expr atMostZero) {
    builder.add(new Row(Name.of(name), atMostZero, false));
  }

  private static Map<Name, Double> named(Map<String, Double> weights) {
    Map<Name, Double> named = new LinkedHashMap<>();
    new TreeMap<>(weights).forEach((name, weight) -> named.put(Name.of(name), weight));
    return named;
  }

  /** Whatever the repair returns must pass the checker. */
  private static Optional<FormProof> repaired(
      Form form, Map<String, Double> weights, boolean tight) {
    Optional<FormProof> proof = new Repair(form, Map.of(), named(weights), NEVER).run(tight);
    proof.ifPresent(found -> assertEquals(Optional.empty(), found.flaw(NEVER)));
    return proof;
  }
}
