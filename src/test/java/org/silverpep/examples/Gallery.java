package org.silverpep.examples;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.silverpep.model.Solution;

/** Solves the examples and prints them as CSV. This is {@code scripts/gallery}. */
public final class Gallery {
  private Gallery() {}

  /** Runs the examples whose family/method holds one of the words, or all of them. */
  public static void main(String[] words) {
    System.exit(run(List.of(words), System.out, System.err));
  }

  static int run(List<String> words, PrintStream out, PrintStream err) {
    List<Entry> entries = Entry.all();
    for (String word : words) {
      if (entries.stream().noneMatch(entry -> matches(entry, word))) {
        err.println(
            "gallery: no family or method has '"
                + word
                + "' in its name; see src/test/resources/gallery.csv");
        return 2;
      }
    }
    out.println("family,method,parameters,rate,theory,status,note");
    boolean closed = true;
    for (Entry entry : entries) {
      if (words.isEmpty() || words.stream().anyMatch(word -> matches(entry, word))) {
        Example example = entry.build();
        Solution worst = example.solve();
        closed &=
            worst.status() == Solution.Status.OPTIMAL
                || worst.status() == Solution.Status.NEAR_OPTIMAL;
        String status = worst.status().name().toLowerCase(Locale.ROOT);
        String note =
            ((worst.upperBoundOnly() ? "The model gives an upper bound only. " : "") + entry.note())
                .strip();
        out.println(
            String.join(
                ",",
                entry.family(),
                entry.method(),
                entry.parameters(),
                cell(worst.rate()),
                cell(example.theory()),
                status,
                note));
      }
    }
    return closed ? 0 : 1;
  }

  private static boolean matches(Entry entry, String word) {
    return (entry.family() + "/" + entry.method()).contains(word);
  }

  private static String cell(double number) {
    return Double.isFinite(number) ? Double.toString(number) : "";
  }
}
