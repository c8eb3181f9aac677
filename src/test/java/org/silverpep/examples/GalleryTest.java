package org.silverpep.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.examples.Example.square;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.model.Model;
import org.silverpep.model.Solution;

class GalleryTest {
  /** Where the reference is wrong, as the notes of gallery.csv explain. */
  private static final Map<String, Double> CORRECTED =
      Map.of(
          "douglas_rachford_splitting L=1; alpha=1; theta=1; n=10",
          0.02501005,
          "frank_wolfe L=1; D=inf; R=0.5; center=none; n=10",
          0.05437072,
          "improved_interior_algorithm L=1; mu=1; c=1; lam=1; n=5",
          0.06807893,
          "inconsistent_halpern_iteration n=25",
          0.02682975,
          "past_extragradient n=6; gamma=0.25; L=1",
          0.0514601);

  /** Too slow for every build; scripts/gallery runs it. */
  private static final List<String> SLOW =
      List.of("optimistic_gradient_refined n=2; gamma=0.25; L=1");

  private static String key(Entry entry) {
    return entry.method() + " " + entry.parameters();
  }

  static Stream<Entry> entries() {
    return Entry.all().stream().filter(entry -> !SLOW.contains(key(entry)));
  }

  @ParameterizedTest
  @MethodSource("entries")
  void agreesWithTheReference(Entry entry) {
    Example example = entry.build();
    Solution worst = example.solve();
    double expected =
        CORRECTED.getOrDefault(key(entry), entry.tight() ? entry.published() : entry.reference());
    double tolerance = expected == 0 ? 1e-8 : 1e-5 * Math.abs(expected);
    assertEquals(expected, worst.lower(), tolerance, worst::toString);
    assertEquals(expected, worst.rate(), tolerance, worst::toString);
    if (entry.tight()) {
      Solution again = Model.parse(example.problem().model(example.metrics()).json()).solve();
      assertEquals(expected, again.rate(), tolerance, again::toString);
      assertEquals(worst.relaxations(), again.relaxations());
    } else {
      assertFalse(worst.rate() > example.theory() + tolerance, "above the published bound");
    }
  }

  /** The first margin that the search adds is smaller than this solve's residual. */
  @Test
  void aProofThatNeedsALargerMarginIsFound() {
    Solution worst = Inclusions.pastExtragradient(6, 0.25, 1).solve();
    assertEquals(worst.lower(), worst.certificate().verify(), 1e-6 * worst.lower());
  }

  @Test
  void everyExampleSurvivesTheModelFile() {
    for (Entry entry : Entry.all()) {
      Example example = entry.build();
      Model model = example.problem().model(example.metrics());
      assertEquals(model.json(), Model.parse(model.json()).json(), entry::toString);
    }
  }

  @Test
  void theFormulasGiveThePublishedFigures() {
    for (Entry entry : Entry.all()) {
      double theory = entry.build().theory();
      if (Double.isNaN(theory) != Double.isNaN(entry.published())) {
        assertFalse(entry.tight() || entry.note().isEmpty(), entry::toString);
      } else if (!Double.isNaN(theory)) {
        assertEquals(entry.published(), theory, 1e-7 * Math.abs(theory), entry::toString);
      }
    }
  }

  @Test
  void printsTheChosenRowsAsCsv() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    assertEquals(0, Gallery.run(List.of("/gradient_exact_line_search"), out, out));
    List<String> lines = bytes.toString(StandardCharsets.UTF_8).lines().toList();
    assertEquals(2, lines.size());
    assertEquals("family,method,parameters,rate,theory,status,note", lines.get(0));
    String[] cells = lines.get(1).split(",", -1);
    assertEquals("L=3; mu=0.1; n=1", cells[2]);
    assertEquals(square(2.9 / 3.1), Double.parseDouble(cells[3]), 1e-6);
    assertEquals("optimal", cells[5]);
    assertTrue(cells[6].contains("upper bound only"));
    assertEquals(2, Gallery.run(List.of("no such method"), out, out));
  }
}
