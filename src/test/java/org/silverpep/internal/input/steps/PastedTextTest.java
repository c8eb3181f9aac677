package org.silverpep.internal.input.steps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.internal.io.Input;

/** The texts of pasted.txt, each below a line that says what it must give. */
class PastedTextTest {
  record Case(String column, String expected, String text) {}

  static List<Case> cases() throws IOException {
    String all = Files.readString(Path.of("src/test/resources/readers/pasted.txt"));
    return Arrays.stream(all.split("(?m)^==== ", -1))
        .skip(1)
        .map(block -> block.split("\n", 2))
        .map(
            parts -> {
              String[] head = parts[0].split(" => ", 2);
              return new Case(head.length == 2 ? head[0] : null, head[head.length - 1], parts[1]);
            })
        .toList();
  }

  private static ScheduleFile read(String text, String column) {
    return ScheduleFile.read(new Input("f", text.getBytes(UTF_8), null), column, null, false);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsOrNamesTheCause(Case given) {
    if (given.expected().startsWith("refuse: ")) {
      String message =
          assertThrows(
                  IllegalArgumentException.class,
                  () -> read(given.text(), given.column()),
                  given.text())
              .getMessage();
      assertTrue(message.contains(given.expected().substring(8)), given + " gave " + message);
    } else {
      assertArrayEquals(
          Arrays.stream(given.expected().split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
          read(given.text(), given.column()).steps().evaluate(Map.of()),
          1e-15,
          given.text());
    }
  }

  @Test
  void saysWhatWasSkipped() {
    assertEquals(List.of(), read("1.5\n2\n", null).notes());
    assertEquals(
        List.of(
            "f: the steps are column 'h'; skipped line 1 as a title ('My steps'), line 2 as the"
                + " header ('t,h'), line 4 as a comment ('# 1,9'), line 5 as empty"),
        read("My steps\nt,h\n0,1.5\n# 1,9\n\n1,2\n", null).notes());
  }

  @Test
  void aFirstStepWithASlipIsNeverDropped() {
    Random random = new Random(4);
    String slips = "$\\{}()[]=~≈√*'\"`<>?!@_^&+-:xOl ";
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder first = new StringBuilder("1.25");
      for (int edit = random.nextInt(2); edit >= 0; edit--) {
        first.insert(
            random.nextInt(first.length() + 1), slips.charAt(random.nextInt(slips.length())));
      }
      int size;
      try {
        size = read(first + "\n4.9\n1.5\n", null).steps().size();
      } catch (IllegalArgumentException refused) {
        continue;
      }
      assertEquals(3, size, first.toString());
    }
  }

  @Test
  void damagedTextsGiveStepsOrOneLine() throws IOException {
    Random random = new Random(5);
    List<Case> cases = cases();
    String alphabet = "019.,;\t\n \"'[]{}()#%|-e:=/x&\\$>*";
    for (int trial = 0; trial < 10_000; trial++) {
      Case given = cases.get(trial % cases.size());
      StringBuilder text = new StringBuilder(given.text());
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        char c = alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(at, at + random.nextInt(3), random.nextBoolean() ? "" : String.valueOf(c));
      }
      try {
        assertTrue(read(text.toString(), given.column()).steps().size() > 0);
      } catch (RuntimeException e) {
        assertEquals(
            IllegalArgumentException.class, e.getClass(), text + " at " + e.getStackTrace()[0]);
        assertFalse(e.getMessage().contains("\n"), text.toString());
      }
    }
  }
}
