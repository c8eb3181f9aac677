package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                  | give a command
          rat silver                          | did you mean rate
          rate                                | SCHEDULE
          rate silvr -n 3                     | silver
          rate silver -n 3 --metod gd         | --method
          rate silver -n 3 --method newton    | proximal, projected, gd
          rate silver -n three                | whole number
          rate silver -n 0                    | empty
          rate 1.5 4.9                        | 1.5,4.9,1.5
          rate -1,2                           | positive
          rate 1,0,2                          | positive
          rate 1,2 -n 3                       | 3
          rate silver -n 3 --mu 2             | mu
          rate silver -n 3 --mu NaN           | mu
          rate silver -n 3 --mu 0 --kappa 2   | only one
          rate silver -n 3 --kappa 0.5        | at least 1
          rate silver -n 3 -L 0               | positive
          rate silver -n 3 --tol -1           | tol
          rate silver -n 3 --threads 0        | thread
          rate silver -n 3 --time-limit 0/0   | seconds
          schedule nesterov -n 3                  | needs mu
          sweep constant:a -n 3               | --param a=
          sweep constant:a --param a=1,2      | give -n
          sweep silver -n 3                   | nothing to sweep
          sweep silver -n 3 --param b=1,2     | no parameter 'b'
          sweep a --param a=1:2               | LO:HI:STEP
          sweep a --param a=2:1:0.1           | LO <= HI
          sweep a --param a=1,1               | different
          sweep a --param a=1:2:1e-12         | at most
          sweep a --param a=1 --param a=2     | only one
          sweep a --param a=1 -n 2            | of its own
          sweep a --param a=1 --shard 2/2     | 0 <= I < N
          sweep a --param a=1 --tol 5         | tolerance
          sweep a --param a=1 --plot a.svg    | varies 0
          sweep 1 --param mu=0,1 --kappa 3    | only one
          merge nothing.csv -o all.csv        | no such file
          optimize                            | -n
          optimize -n 1000                    | 128
          compare -n 3..1                     | ascend
          compare -n 1,,3                     | whole numbers
          compare -n 1..2147483647            | at most
          compare -n 1 --tol -1               | tol
          compare silver constant:0 -n 1      | positive
          compare silver 1,2 -n 3             | 3
          """)
  void badInputGetsOneLineAndStatusTwo(String line, String expected) {
    Run run = Run.pep(line);
    assertEquals(2, run.status(), run::toString);
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().startsWith("pep: ") && run.err().contains(expected), run.err());
  }

  @Test
  void debugAddsTheStackTrace() {
    Run run = Run.pep("rate silver -n 3 --mu 2 --debug");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("\tat org.silverpep."), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--help", "rate --help", "compare -h", "help schedule", "sweep -h", "optimize -h"})
  void helpShowsExamplesAndFitsATerminal(String line) {
    Run run = Run.pep(line);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("Examples:\n  pep ".replace("\n", System.lineSeparator())));
    assertTrue(run.out().lines().allMatch(text -> text.length() <= 80), run.out());
  }

  @Test
  void versionNamesTheProgram() {
    assertTrue(Run.pep("--version").out().startsWith("silverpep "));
  }
}
