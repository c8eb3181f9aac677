package org.silverpep.analysis;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** The rates in reference/rates.csv, which other solvers computed to eight digits. */
public final class ReferenceRates {
  /** One rate, with the question that it answers and the solvers that gave it. */
  public record Row(Schedule schedule, Setting setting, double rate, String source) {
    /** Returns the question, ready to solve. */
    public Analysis analysis() {
      return Analysis.of(schedule).setting(setting);
    }

    @Override
    public String toString() {
      return Cases.describe(schedule, setting);
    }
  }

  private ReferenceRates() {}

  /** Returns every row, in the file's order. */
  public static List<Row> all() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (Reader reader =
        new InputStreamReader(
            ReferenceRates.class.getResourceAsStream("/reference/rates.csv"),
            StandardCharsets.UTF_8)) {
      return format.parse(reader).stream().map(ReferenceRates::row).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the rows of one class of functions. */
  public static List<Row> of(ProblemClass problemClass) {
    return all().stream().filter(row -> row.setting().problemClass() == problemClass).toList();
  }

  private static Row row(CSVRecord line) {
    Setting setting =
        Setting.DEFAULT
            .withMethod(constant(Method.class, line.get("method")))
            .withProblemClass(constant(ProblemClass.class, line.get("class")))
            .withMetric(constant(Metric.class, line.get("metric")))
            .withInitial(constant(Initial.class, line.get("initial")))
            .withStrongConvexity(Double.parseDouble(line.get("mu")));
    double[] steps =
        Arrays.stream(line.get("steps").split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Row(
        Schedules.of(steps), setting, Double.parseDouble(line.get("rate")), line.get("source"));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String name) {
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }
}
