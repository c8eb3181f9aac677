package org.silverpep.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.silverpep.model.RandomTrial.Grade;
import org.silverpep.model.RandomTrial.Source;

/**
 * Solves random models with known answers, and counts those that close and those that are wrong.
 */
public final class RandomModels {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final int MOST_OPEN_PERCENT = 3;

  private static final class Counts {
    int closed;
    int open;
    int wrong;
    long nanoseconds;

    void add(Grade grade, long time) {
      closed += grade == Grade.CLOSED ? 1 : 0;
      open += grade == Grade.OPEN ? 1 : 0;
      wrong += grade == Grade.WRONG ? 1 : 0;
      nanoseconds += time;
    }

    @Override
    public String toString() {
      return "%5d closed %4d open %4d wrong %5d ms each"
          .formatted(closed, open, wrong, nanoseconds / 1_000_000 / (closed + open + wrong));
    }
  }

  private RandomModels() {}

  /**
   * Takes the number of models, the first seed and the most steps. {@code --kind NAME} keeps the
   * kinds whose names start so; a seed gives the same model of a kind with or without it. {@code
   * --write FILE} saves the first model in place of solving any.
   */
  public static void main(String[] args) throws IOException {
    List<String> words = new ArrayList<>(List.of(args));
    List<Source> sources = sources(option(words, "--kind"));
    String file = option(words, "--write");
    int count = words.size() > 0 ? Integer.parseInt(words.get(0)) : 2000;
    int first = words.size() > 1 ? Integer.parseInt(words.get(1)) : 0;
    int mostSteps = words.size() > 2 ? Integer.parseInt(words.get(2)) : 5;
    if (!file.isEmpty()) {
      Source source = sources.get(first % sources.size());
      Files.writeString(Path.of(file), source.json(source.draw(first, mostSteps)));
      return;
    }
    Map<String, Counts> byKind = new TreeMap<>();
    Counts total = new Counts();
    for (int seed = first; seed < first + count; seed++) {
      Source source = sources.get(seed % sources.size());
      long start = System.nanoTime();
      RandomTrial trial = RandomTrial.of(source, source.draw(seed, mostSteps), TIME_LIMIT);
      long time = System.nanoTime() - start;
      if (trial.grade() != Grade.CLOSED) {
        System.out.println(trial.grade() + " seed " + seed + " " + trial.description());
      }
      byKind.computeIfAbsent(source.toString(), name -> new Counts()).add(trial.grade(), time);
      total.add(trial.grade(), time);
    }
    byKind.forEach((name, counts) -> System.out.printf("%-28s%s%n", name, counts));
    System.out.printf("%-28s%s%n", count + " models", total);
    System.exit(total.wrong == 0 && 100L * total.open <= (long) MOST_OPEN_PERCENT * count ? 0 : 1);
  }

  /** Lists each kind twice as it is, and once through the PEPit request. */
  private static List<Source> sources(String prefix) {
    List<Source> sources = new ArrayList<>(Source.all());
    sources.addAll(sources.stream().filter(source -> !source.pepit()).toList());
    sources.removeIf(source -> !source.toString().startsWith(prefix));
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("no kind starts with " + prefix + ": " + Source.all());
    }
    return sources;
  }

  /** Takes a flag and its value out of the words. Returns the value, or else an empty text. */
  private static String option(List<String> words, String flag) {
    int at = words.indexOf(flag);
    if (at < 0) {
      return "";
    }
    if (at == words.size() - 1) {
      throw new IllegalArgumentException(flag + " needs a value");
    }
    words.remove(at);
    return words.remove(at);
  }
}
