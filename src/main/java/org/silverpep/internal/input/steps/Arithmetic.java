package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import org.silverpep.internal.io.NumberText;

/**
 * An arithmetic expression, evaluated by exp4j. That library reads "2 3 +" as 5, "2n" as a product
 * and misplaced arguments as whatever fits its stack, so it is only given text checked here.
 */
final class Arithmetic implements Formula {
  static final int MAX_LENGTH = 1000;
  static final int MAX_DEPTH = 32;

  private static final List<String> UNARY =
      List.of(
          "sqrt", "cbrt", "exp", "log", "log2", "log10", "sin", "cos", "tan", "asin", "acos",
          "atan", "sinh", "cosh", "tanh", "abs", "floor", "ceil", "nu");
  private static final List<String> BINARY = List.of("min", "max", "pow");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?:(?<number>"
              + NumberText.UNSIGNED
              + ")|(?:np\\.|numpy\\.|math\\.)?(?<name>[\\p{L}_][\\p{L}\\d_]*+)(?<call>\\s*+[(\\[])?"
              + "|(?<symbol>\\*\\*|\\S))");
  private static final Pattern VARIABLE = Pattern.compile("v(\\d+)");
  private static final Pattern CAST = Pattern.compile("(?:float|int)\\d*");

  private final net.objecthunter.exp4j.Expression compiled;
  private final List<String> variables;
  private final String checked;

  private Arithmetic(String checked, List<String> variables) {
    ExpressionBuilder builder =
        new ExpressionBuilder(checked)
            .implicitMultiplication(false)
            .functions(
                function("nu", 1, x -> valuation(x[0])),
                function("min", 2, x -> Math.min(x[0], x[1])),
                function("max", 2, x -> Math.max(x[0], x[1])),
                // The library's own divides logarithms, so that floor(log2(2^k)) can be k - 1.
                function("log2", 1, x -> log2(x[0])));
    for (int i = 0; i < variables.size(); i++) {
      builder.variable("v" + i);
    }
    this.compiled = builder.build();
    this.checked = checked;
    this.variables = List.copyOf(variables);
  }

  static Arithmetic parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          quote(text) + " is longer than the limit of " + MAX_LENGTH + " characters");
    }
    Checker checker = new Checker(text);
    return new Arithmetic(checker.check(), checker.variables);
  }

  @Override
  public Set<String> variables() {
    return Set.copyOf(variables);
  }

  @Override
  public double evaluate(Map<String, Double> values) {
    var copy = new net.objecthunter.exp4j.Expression(compiled);
    for (int i = 0; i < variables.size(); i++) {
      copy.setVariable("v" + i, Objects.requireNonNull(values.get(variables.get(i))));
    }
    try {
      return copy.evaluate();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("a step divides by zero, but must be finite", e);
    }
  }

  @Override
  public String spelling(Map<String, Double> values) {
    return VARIABLE
        .matcher(checked)
        .replaceAll(v -> "(" + values.get(variables.get(Integer.parseInt(v.group(1)))) + ")");
  }

  private static Function function(String name, int arity, ToDoubleFunction<double[]> body) {
    return new Function(name, arity) {
      @Override
      public double apply(double... arguments) {
        return body.applyAsDouble(arguments);
      }
    };
  }

  private static double valuation(double x) {
    if (!(x >= 1 && x <= 0x1p53 && x == Math.rint(x))) {
      throw new IllegalArgumentException(
          "nu needs a positive whole number, not " + x + "; t counts from 0, so write nu(t+1)");
    }
    return Long.numberOfTrailingZeros((long) x);
  }

  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
  }

  /** Checks that values and operators alternate and that each call has its arguments. */
  private static final class Checker {
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final List<String> variables = new ArrayList<>();

    /** For each open bracket, the commas that are still due. */
    private final Deque<Integer> commasDue = new ArrayDeque<>();

    private boolean valueDue = true;

    Checker(String text) {
      this.text = text;
    }

    String check() {
      Matcher token = TOKEN.matcher(Notation.plain(text));
      while (token.find()) {
        String symbol = token.group("symbol");
        if (symbol != null) {
          symbol(symbol);
          continue;
        }
        requireValueDue(token.group());
        if (token.group("number") != null) {
          value(token.group("number"));
        } else if (token.group("call") != null) {
          call(token.group("name").toLowerCase(Locale.ROOT));
        } else {
          name(token.group("name"));
        }
      }
      if (valueDue || !commasDue.isEmpty()) {
        throw error(valueDue ? "a number is missing at the end" : "a bracket is not closed");
      }
      return out.toString();
    }

    private void name(String name) {
      switch (name.toLowerCase(Locale.ROOT)) {
        case "rho", "ρ" -> value("(1+sqrt(2))");
        case "pi", "π" -> value("pi");
        case "nan", "inf", "infinity" -> throw error("a step must be positive and finite");
        default -> {
          if (!variables.contains(name)) {
            variables.add(name);
          }
          value("v" + variables.indexOf(name));
        }
      }
    }

    private void call(String name) {
      if (UNARY.contains(name) || BINARY.contains(name)) {
        out.append(name);
      } else if (!CAST.matcher(name).matches()) {
        throw error("there is no function " + quote(name) + "; use one of " + UNARY + " " + BINARY);
      }
      open(BINARY.contains(name) ? 1 : 0);
    }

    private void symbol(String symbol) {
      switch (symbol) {
        case "(" -> {
          requireValueDue(symbol);
          open(0);
        }
        case ")", "]" -> {
          if (valueDue || commasDue.isEmpty() || commasDue.pop() != 0) {
            throw error("a bracket closes too early");
          }
          out.append(')');
        }
        case "," -> {
          if (commasDue.isEmpty() || commasDue.pop() == 0) {
            throw error("a comma is out of place");
          }
          commasDue.push(0);
          operator(symbol);
        }
        case "+", "-" -> {
          out.append(symbol);
          valueDue = true;
        }
        case "*", "/", "^", "%" -> operator(symbol);
        case "**" -> operator("^");
        default -> throw error(quote(symbol) + " is not part of a number or an operator");
      }
    }

    private void operator(String symbol) {
      if (valueDue) {
        throw error("a number is missing before " + quote(symbol));
      }
      out.append(symbol);
      valueDue = true;
    }

    private void open(int commas) {
      if (commasDue.size() == MAX_DEPTH) {
        throw error("brackets nest deeper than the limit of " + MAX_DEPTH);
      }
      commasDue.push(commas);
      out.append('(');
    }

    private void value(String value) {
      out.append(value);
      valueDue = false;
    }

    private void requireValueDue(String token) {
      if (!valueDue) {
        throw error("an operator or a separator is missing before " + quote(token.strip()));
      }
    }

    private IllegalArgumentException error(String cause) {
      return new IllegalArgumentException("cannot read " + quote(text) + ": " + cause);
    }
  }
}
