package org.silverpep.schedule;

import static org.silverpep.internal.io.Messages.quote;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.method.MethodJson;
import org.silverpep.internal.input.steps.ListSyntax;
import org.silverpep.internal.input.steps.MatrixFile;
import org.silverpep.internal.input.steps.StepList;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.method.momentum.MomentumForm;

/** The text forms of constant momentum and of matrices. They give way to a file of that name. */
final class MethodSpecs {
  private static final String MATRIX = "matrix:";

  private MethodSpecs() {}

  static @Nullable ScheduleSpec named(String spec) {
    String name = spec.toLowerCase(Locale.ROOT).replace('_', '-');
    ScheduleSpec.Generator generator =
        switch (name) {
          case "heavy-ball" -> (n, mu, values) -> Schedules.heavyBall(n, mu);
          case "nesterov" -> (n, mu, values) -> Schedules.nesterov(n, mu);
          case "triple-momentum" -> (n, mu, values) -> Schedules.tripleMomentum(n, mu);
          default -> null;
        };
    if (generator != null) {
      return new ScheduleSpec(name, OptionalInt.empty(), Set.of(), generator);
    }
    return name.startsWith("momentum:") ? constantMomentum(spec) : null;
  }

  private static ScheduleSpec constantMomentum(String spec) {
    String list = spec.substring(spec.indexOf(':') + 1);
    StepList three = list.isBlank() ? null : new StepList(ListSyntax.split(list, 1), false, true);
    if (three == null || three.size() != 3) {
      throw new IllegalArgumentException(
          quote(spec)
              + " needs three numbers, as in momentum:1,0.5,0: the a, b and c of"
              + " x + b (x - x-) - a grad f(x + c (x - x-))");
    }
    return new ScheduleSpec(
        spec,
        OptionalInt.empty(),
        three.variables(),
        (n, mu, values) -> {
          double[] abc = three.evaluate(values);
          return Schedules.momentum(n, abc[0], abc[1], abc[2]);
        });
  }

  /** Returns what follows {@code matrix:}. */
  static Optional<String> matrixPath(String text) {
    return text.regionMatches(true, 0, MATRIX, 0, MATRIX.length())
        ? Optional.of(text.substring(MATRIX.length()))
        : Optional.empty();
  }

  /** Tells whether the text is {@code matrix:} and a file that exists, or standard input. */
  static boolean isMatrix(String text) {
    return matrixPath(text)
        .filter(
            path -> path.equals("-") || (new File(path).exists() && !new File(path).isDirectory()))
        .isPresent();
  }

  static ScheduleSpec fromMatrix(Input input, String name, @Nullable String column) {
    Optional<ScheduleSpec> saved = fromMethodFile(input, name);
    if (saved.isPresent()) {
      return saved.get();
    }
    MatrixFile file = MatrixFile.read(input, column);
    return new ScheduleSpec(
        name,
        OptionalInt.of(file.n()),
        file.entries().variables(),
        word -> name + ": line " + file.entries().lineOf(word),
        file.notes(),
        null,
        false,
        (n, mu, values) -> Schedules.of(StepMatrix.of(file.evaluate(values))).noted(file.notes()));
  }

  /** Returns the method of a method file; empty if the file is of another kind. */
  static Optional<ScheduleSpec> fromMethodFile(Input input, String name) {
    Optional<StepMatrix> read;
    try {
      read = MethodJson.read(input).map(MethodSpecs::matrix);
    } catch (IllegalArgumentException e) {
      throw Messages.at(input.name(), e);
    }
    return read.map(
        matrix ->
            new ScheduleSpec(
                name,
                OptionalInt.of(matrix.n()),
                Set.of(),
                word -> name,
                List.of(),
                null,
                matrix.hasProx(),
                (n, mu, values) -> Schedules.of(matrix)));
  }

  /** The momentum form only shows the matrix, so a change to it alone would be lost. */
  private static StepMatrix matrix(MethodJson file) {
    StepMatrix matrix = StepMatrix.ofTables(file.tables());
    if (!file.momentumForm().isEmpty()) {
      Map<String, double[]> own =
          MomentumForm.of(matrix.tables()).map(MomentumForm::weights).orElse(Map.of());
      file.momentumForm()
          .forEach(
              (name, shown) -> {
                if (!agree(shown, own.getOrDefault(name, new double[0]))) {
                  throw new IllegalArgumentException(
                      "momentum_form is not that of the matrix, which alone states the method; remove it");
                }
              });
    }
    return matrix;
  }

  private static boolean agree(double[] shown, double[] own) {
    return shown.length == own.length
        && IntStream.range(0, own.length)
            .allMatch(t -> Math.abs(shown[t] - own[t]) <= 1e-6 * (1 + Math.abs(own[t])));
  }
}
