package org.silverpep.schedule;

import static org.silverpep.internal.io.Messages.quote;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.steps.Formula;
import org.silverpep.internal.input.steps.ListSyntax;
import org.silverpep.internal.input.steps.ScheduleFile;
import org.silverpep.internal.input.steps.StepList;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.TextInput;
import org.silverpep.schedule.Schedules.Order;

/**
 * A schedule as a user writes it, before n, mu and any parameters are known: a name such as {@code
 * silver} or {@code constant:1.5}, a list, {@code cycle:LIST}, {@code formula:EXPRESSION}, {@code
 * momentum:a,b,c}, {@code matrix:FILE}, a file's path, {@code -} for standard input, or one of
 * these times an expression, as in {@code 1.1*silver}. Immutable: threads may resolve one spec at
 * once.
 */
public final class ScheduleSpec {
  private static final int LONGEST_LIST_NAME = 40;
  private static final Set<String> FROM_SETTING = Set.of("n", "mu", "kappa");
  private static final Pattern PATH =
      Pattern.compile("(?:[/~\\\\]|\\.\\.?[/\\\\]|[A-Za-z]:[/\\\\]).*|.*\\.[A-Za-z]{1,5}");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_/-]*+(?::.*)?");

  @FunctionalInterface
  interface Generator {
    Schedule generate(int n, double mu, Map<String, Double> values);
  }

  private final String name;
  private final OptionalInt length;
  private final Set<String> parameters;
  private final Generator generator;
  private final List<String> notes;
  private final @Nullable Momentum momentum;
  private final boolean hasProx;

  /** Says where a parameter stands, for the message when it has no value. */
  private final UnaryOperator<String> placeOf;

  ScheduleSpec(String name, OptionalInt length, Set<String> variables, Generator generator) {
    this(name, length, variables, word -> quote(name), List.of(), null, true, generator);
  }

  ScheduleSpec(
      String name,
      OptionalInt length,
      Set<String> variables,
      UnaryOperator<String> placeOf,
      List<String> notes,
      @Nullable Momentum momentum,
      boolean hasProx,
      Generator generator) {
    this.hasProx = hasProx;
    this.momentum = momentum;
    Set<String> free = new TreeSet<>(variables);
    free.removeAll(FROM_SETTING);
    this.name = name;
    this.length = length;
    this.parameters = Collections.unmodifiableSet(free);
    this.placeOf = placeOf;
    this.notes = notes;
    this.generator = generator;
  }

  /** Parses a schedule. A file or standard input is read now, and not again. */
  public static ScheduleSpec parse(String text) {
    return parse(text, null);
  }

  /**
   * Parses a schedule. A file or standard input is read now, and not again.
   *
   * @param column for a file that holds a table, the name of the column of steps or its number from
   *     1; other forms ignore it
   */
  public static ScheduleSpec parse(String text, @Nullable String column) {
    return parse(text, column, null, false);
  }

  /**
   * Parses a schedule as {@link #parse(String, String)} does.
   *
   * @param row for a table with a schedule in each row, the number of a data row from 1, or "last";
   *     forms that are no file ignore it
   */
  public static ScheduleSpec parse(String text, @Nullable String column, @Nullable String row) {
    return parse(text, column, row, false);
  }

  /**
   * Parses a schedule as {@link #parse(String, String)} does; its steps may be zero or negative.
   */
  public static ScheduleSpec parseAnySign(String text, @Nullable String column) {
    return parse(text, column, null, true);
  }

  /**
   * Parses a schedule as {@link #parse(String, String, String)} does; its steps may be zero or
   * negative.
   */
  public static ScheduleSpec parseAnySign(
      String text, @Nullable String column, @Nullable String row) {
    return parse(text, column, row, true);
  }

  private static ScheduleSpec parse(
      String text, @Nullable String column, @Nullable String row, boolean anySign) {
    String spec = TextInput.normalize(text).strip();
    if (spec.equals("-")) {
      return fromFile(
          Input.of(System.in, "stdin", ScheduleFile.MAX_MEGABYTES), text, column, row, anySign);
    }
    ScheduleSpec named = fromName(spec, anySign);
    if (named != null) {
      return named;
    }
    File file = new File(text);
    if (isFile(text)) {
      return fromFile(
          Input.of(file.toPath(), ScheduleFile.MAX_MEGABYTES), text, column, row, anySign);
    }
    ScheduleSpec method = MethodSpecs.named(spec);
    if (method != null) {
      return method;
    }
    Optional<String> matrix = MethodSpecs.matrixPath(text);
    if (matrix.isPresent() && MethodSpecs.isMatrix(text)) {
      if (row != null) {
        throw new IllegalArgumentException("a matrix is read whole; leave out --row or matrix:");
      }
      Input input =
          matrix.get().equals("-")
              ? Input.of(System.in, "stdin", ScheduleFile.MAX_MEGABYTES)
              : Input.of(Path.of(matrix.get()), ScheduleFile.MAX_MEGABYTES);
      return MethodSpecs.fromMatrix(input, text, column);
    }
    Optional<Product> product =
        isNamedFile(spec) ? Optional.empty() : Product.of(spec, ScheduleSpec::isSchedule);
    if (product.isPresent()) {
      return parse(product.get().schedule(), column, row, anySign)
          .times(product.get().factor(), spec, anySign);
    }
    if (matrix.isPresent()) {
      throw new IllegalArgumentException(
          matrix.get().isBlank()
              ? "the file is missing; write, for example, matrix:steps.csv"
              : "there is no file " + matrix.get() + "; check the path");
    }
    if (isPath(spec)) {
      throw new IllegalArgumentException(
          file.isDirectory()
              ? spec + " is a directory; give a file of steps"
              : "there is no file " + spec + "; check the path");
    }
    if (WORD.matcher(spec).matches()
        && (spec.contains(":") || ScheduleNames.nearest(spec).isPresent())) {
      throw ScheduleNames.unknown(spec);
    }
    String name = spec.length() > LONGEST_LIST_NAME ? "custom" : spec.replaceAll("\\s+", " ");
    return fromList(
        name,
        new StepList(ListSyntax.split(spec, 1), false, anySign),
        List.of(),
        word -> quote(name));
  }

  private static boolean isFile(String text) {
    File file = new File(text);
    return file.exists() && !file.isDirectory() && !NumberText.isPlain(text.strip());
  }

  private static boolean isPath(String text) {
    return PATH.matcher(text).matches() && !text.endsWith(".pi");
  }

  /** Tells whether the text is one path with an extension, whether or not that file exists. */
  private static boolean isNamedFile(String text) {
    return isPath(text) && text.matches("[^*]*\\.[A-Za-z]{1,5}");
  }

  /** Tells whether one side of a product is a schedule, and not a number or a parameter. */
  private static boolean isSchedule(String side) {
    return side.equals("-")
        || fromName(side, true) != null
        || MethodSpecs.named(side) != null
        || MethodSpecs.isMatrix(side)
        || (isFile(side) && side.length() > 1 && !FROM_SETTING.contains(side))
        || isNamedFile(side)
        || (ListSyntax.isBracketed(side) && ListSyntax.split(side, 1).size() > 1);
  }

  private ScheduleSpec times(Formula factor, String product, boolean anySign) {
    Set<String> variables = new TreeSet<>(parameters);
    variables.addAll(factor.variables());
    return new ScheduleSpec(
        product,
        length,
        variables,
        word -> parameters.contains(word) ? placeOf.apply(word) : quote(product),
        notes,
        momentum,
        hasProx,
        (n, mu, values) -> {
          double scale = factor.evaluate(values);
          Schedule base = generator.generate(n, mu, values);
          String first = "(" + factor.spelling(values) + ")*(";
          return base.times(scale, product, anySign)
              .spelled(t -> base.spelling(t).map(step -> first + step + ")"));
        });
  }

  private static @Nullable ScheduleSpec fromName(String spec, boolean anySign) {
    String name = spec.toLowerCase(Locale.ROOT).replace('_', '-');
    Generator generator =
        switch (name) {
          case "silver" -> (n, mu, values) -> Schedules.silver(n);
          case "constant" ->
              (n, mu, values) -> Schedules.constant(n, 1).spelled(t -> Optional.of("1"));
          case "chebyshev", "chebyshev:leja" -> (n, mu, values) -> Schedules.chebyshev(n, mu);
          case "chebyshev:ascending" ->
              (n, mu, values) -> Schedules.chebyshev(n, mu, Order.ASCENDING);
          case "chebyshev:descending" ->
              (n, mu, values) -> Schedules.chebyshev(n, mu, Order.DESCENDING);
          case "silver-sc" -> (n, mu, values) -> Schedules.silverSc(n, mu);
          case "silver-restart" -> (n, mu, values) -> Schedules.silverRestart(n, mu);
          case "tv" -> (n, mu, values) -> Schedules.tv(n);
          case "obs-f" -> (n, mu, values) -> Schedules.obsF(n);
          case "obs-s" -> (n, mu, values) -> Schedules.obsS(n);
          case "obs-g" -> (n, mu, values) -> Schedules.obsG(n);
          case "composed" -> (n, mu, values) -> Schedules.composed(n);
          case "best-known" -> (n, mu, values) -> Schedules.bestKnown(n);

          default -> null;
        };
    if (generator != null) {
      return new ScheduleSpec(name, OptionalInt.empty(), Set.of(), generator);
    }
    for (Momentum method : Momentum.values()) {
      if (method.name().equalsIgnoreCase(name)) {
        return new ScheduleSpec(
            name,
            OptionalInt.empty(),
            Set.of(),
            word -> quote(name),
            List.of(),
            method,
            method.hasProx(),
            (n, mu, values) -> Schedules.of(method, n));
      }
    }
    int colon = spec.indexOf(':');
    String family = colon < 0 ? name : spec.substring(0, colon).toLowerCase(Locale.ROOT);
    String argument = colon < 0 ? "" : spec.substring(colon + 1).strip();
    return switch (family) {
      case "constant" -> constant(spec, required(argument, "constant:1.5"), anySign);
      case "cycle" -> cycle(spec, required(argument, "cycle:1.5,4.9,1.5"), anySign);
      case "formula" -> formula(spec, required(argument, "formula:1+1/(t+1)"), anySign);
      default -> null;
    };
  }

  private static String required(String argument, String example) {
    if (argument.isEmpty()) {
      throw new IllegalArgumentException("the steps are missing; write, for example, " + example);
    }
    return argument;
  }

  private static ScheduleSpec constant(String spec, String step, boolean anySign) {
    if (ListSyntax.split(step, 1).size() > 1) {
      throw new IllegalArgumentException(
          "constant takes one step, not " + quote(step) + "; use a decimal point, or cycle:");
    }
    return cycle(spec, step, anySign);
  }

  private static ScheduleSpec cycle(String spec, String list, boolean anySign) {
    StepList pattern = new StepList(ListSyntax.split(list, 1), false, anySign);
    return new ScheduleSpec(
        spec,
        OptionalInt.empty(),
        pattern.variables(),
        (n, mu, values) -> {
          double[] period = pattern.evaluate(values);
          double[] steps = new double[n];
          Arrays.setAll(steps, t -> period[t % period.length]);
          return new Schedule(spec, steps, List.of(), anySign)
              .spelled(t -> Optional.of(pattern.spelling(t % period.length, values)));
        });
  }

  private static ScheduleSpec formula(String spec, String text, boolean anySign) {
    Formula formula = Formula.parse(text);
    Set<String> variables = new TreeSet<>(formula.variables());
    variables.remove("t");
    return new ScheduleSpec(
        spec,
        OptionalInt.empty(),
        variables,
        (n, mu, values) -> {
          double[] steps = new double[n];
          for (int t = 0; t < n; t++) {
            values.put("t", (double) t);
            steps[t] = formula.evaluate(values);
          }
          return new Schedule(spec, steps, List.of(), anySign)
              .spelled(
                  t -> {
                    Map<String, Double> at = new HashMap<>(values);
                    at.put("t", (double) t);
                    return Optional.of(formula.spelling(at));
                  });
        });
  }

  private static ScheduleSpec fromFile(
      Input input, String path, @Nullable String column, @Nullable String row, boolean anySign) {
    String name = input.file() == null ? input.name() : path;
    Optional<ScheduleSpec> method = MethodSpecs.fromMethodFile(input, name);
    if (method.isPresent()) {
      return method.get();
    }
    ScheduleFile file = ScheduleFile.read(input, column, row, anySign);
    return fromList(
        name, file.steps(), file.notes(), word -> name + ": line " + file.steps().lineOf(word));
  }

  private static ScheduleSpec fromList(
      String name, StepList list, List<String> notes, UnaryOperator<String> placeOf) {
    return new ScheduleSpec(
        name,
        OptionalInt.of(list.size()),
        list.variables(),
        placeOf,
        notes,
        null,
        true,
        (n, mu, values) ->
            new Schedule(name, list.evaluate(values), notes, true)
                .spelled(t -> Optional.of(list.spelling(t, values))));
  }

  /**
   * Returns what was skipped and chosen in reading a file, which the resolved schedules carry too;
   * empty if nothing was.
   */
  public List<String> notes() {
    return notes;
  }

  /** Returns the method with momentum, if the text names one. */
  public Optional<Momentum> momentum() {
    return Optional.ofNullable(momentum);
  }

  /** Tells whether the method is defined with an h. */
  public boolean hasProx() {
    return hasProx;
  }

  /** Returns the number of steps if the text fixes it, as a list or a file does. */
  public OptionalInt length() {
    return length;
  }

  /** Returns the names that {@link #resolve} needs a value for, in alphabetical order. */
  public Set<String> parameters() {
    return parameters;
  }

  /** Returns this schedule with one of its {@link #parameters} fixed, which its name then shows. */
  public ScheduleSpec with(String parameter, double value) {
    if (!parameters.contains(parameter) || !Double.isFinite(value)) {
      throw new IllegalArgumentException(
          quote(name) + " has no parameter " + quote(parameter) + " that can be " + value);
    }
    Set<String> rest = new TreeSet<>(parameters);
    rest.remove(parameter);
    String shown = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return new ScheduleSpec(
        name + " " + parameter + "=" + shown,
        length,
        rest,
        placeOf,
        notes,
        momentum,
        hasProx,
        (n, mu, values) -> {
          values.put(parameter, value);
          return generator.generate(n, mu, values);
        });
  }

  /**
   * Returns the steps.
   *
   * @param n the number of steps; may be empty if {@link #length} is not
   * @param mu the ratio mu / L, which is also what {@code mu} and {@code 1/kappa} stand for
   * @param parameters a value for each of {@link #parameters}
   */
  public Schedule resolve(OptionalInt n, double mu, Map<String, Double> parameters) {
    requireValues(parameters);
    int count = count(n);
    Map<String, Double> values = new HashMap<>(parameters);
    values.put("n", (double) count);
    values.putIfAbsent("mu", mu);
    values.putIfAbsent("kappa", 1 / mu);
    return generator.generate(count, mu, values).named(name);
  }

  private void requireValues(Map<String, Double> given) {
    for (String parameter : given.keySet()) {
      if (List.of("rho", "pi").contains(parameter.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            quote(parameter) + " is a constant; give the parameter another name");
      }
    }
    for (String parameter : parameters) {
      if (given.containsKey(parameter)) {
        continue;
      }
      if (given.isEmpty()
          && name.startsWith(parameter)
          && WORD.matcher(name).matches()
          && length.isPresent()) {
        throw ScheduleNames.unknown(name);
      }
      if (given.isEmpty()
          && name.endsWith("*" + parameter)
          && ScheduleNames.nearest(parameter).isPresent()) {
        throw ScheduleNames.unknown(parameter);
      }
      throw new IllegalArgumentException(
          placeOf.apply(parameter)
              + ": "
              + quote(parameter)
              + " has no value; use a number, rho, pi, n, mu, kappa, t after formula:,"
              + " or the --param of sweep and compare");
    }
  }

  private int count(OptionalInt n) {
    if (n.isEmpty()) {
      return length.orElseThrow(
          () ->
              new IllegalArgumentException(
                  quote(name) + " needs the number of steps; give -n, such as -n 7"));
    }
    int count = n.getAsInt();
    Schedule.requireLength(count);
    if (length.isPresent() && length.getAsInt() != count) {
      throw new IllegalArgumentException(
          "-n "
              + count
              + " contradicts "
              + quote(name)
              + ", whose length is "
              + length.getAsInt()
              + "; leave out -n, or repeat a list with cycle:");
    }
    return count;
  }

  /** Returns the name that the resolved schedules carry. */
  @Override
  public String toString() {
    return name;
  }
}
