package org.silverpep.app.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.io.Messages;

/**
 * Text in ASCII that pdflatex sets with no package.
 *
 * @param width an estimate from above, in points of 10 pt Computer Modern
 */
public record LatexText(String source, double width) {
  static final LatexText EMPTY = new LatexText("", 0);

  private static final Pattern NUMBER =
      Pattern.compile("(-?\\d{1,20}(?:\\.\\d{1,22})?)(?:[eE](-?\\d{1,3}))?");
  private static final Pattern LETTER = Pattern.compile("\\X");
  private static final double WIDEST = 10.4;

  private static final String SIGNS = "αβγδεζηθικλμµνξοπρςστυφχψωϵϕΓΔΘΛΞΠΣΥΦΨΩ≤≥≠≈±×·−∞√∇∂∈→ℓ‖…²³";
  private static final List<String> SIGN_NAMES =
      List.of(
          """
          \\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda
          \\mu \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi
          \\omega \\epsilon \\phi \\Gamma \\Delta \\Theta \\Lambda \\Xi \\Pi \\Sigma \\Upsilon \\Phi
          \\Psi \\Omega \\le \\ge \\ne \\approx \\pm \\times \\cdot - \\infty \\surd \\nabla
          \\partial \\in \\to \\ell \\| ... ^2 ^3"""
              .split("\\s+", -1));
  private static final String LETTERS = "ßæÆœŒøØłŁı";
  private static final List<String> LETTER_NAMES =
      List.of("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i");
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
  private static final String ACCENT_NAMES = "`'^~=u.\"rHvdc";

  /** Sets text for a paragraph. A word that no line could hold is broken. */
  public static String of(String text) {
    return String.join("\n", lines(text, 280).stream().map(LatexText::source).toList());
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Sets a number as mathematics. */
  static LatexText number(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new IllegalArgumentException(text + " is not a number");
    }
    String digits = number.group(1);
    String power = number.group(2);
    double width =
        5.0 * digits.length() + (digits.startsWith("-") ? 3 : 0) - (digits.contains(".") ? 2.2 : 0);
    return power == null
        ? new LatexText("$" + digits + "$", width)
        : new LatexText(
            "$" + digits + " \\times 10^{" + power + "}$", width + 26 + 4 * power.length());
  }

  /** Sets text in lines of at most this width, and breaks a word only if it is longer than that. */
  static List<LatexText> lines(String text, double most) {
    List<LatexText> lines = new ArrayList<>();
    LatexText line = EMPTY;
    for (String word : Messages.oneLine(text).split(" ", -1)) {
      List<LatexText> letters = LETTER.matcher(word).results().map(m -> letter(m.group())).toList();
      if (line.width > 0) {
        line = line.plus(letter(" "));
        if (line.width + letters.stream().mapToDouble(LatexText::width).sum() > most) {
          lines.add(line);
          line = EMPTY;
        }
      }
      for (LatexText letter : letters) {
        if (line.width > 0 && line.width + letter.width > most) {
          lines.add(line);
          line = EMPTY;
        }
        line = line.plus(letter);
      }
    }
    lines.add(line);
    return lines;
  }

  private LatexText plus(LatexText next) {
    // Pairs such as -- and '' would become one sign.
    boolean joins = next.source.matches("[-']") && source.endsWith(next.source);
    return new LatexText(source + (joins ? "{}" : "") + next.source, width + next.width);
  }

  /** Sets one letter with its accents. One that the fonts lack is shown by its code. */
  private static LatexText letter(String letter) {
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    char base = parts.charAt(0);
    if (parts.length() == 1 && base >= ' ' && base <= '~') {
      return new LatexText(ascii(base), width(base));
    }
    if (parts.length() == 1 && SIGNS.indexOf(base) >= 0) {
      return new LatexText("{$" + SIGN_NAMES.get(SIGNS.indexOf(base)) + "$}", WIDEST);
    }
    if (parts.length() == 1 && LETTERS.indexOf(base) >= 0) {
      return new LatexText("{\\" + LETTER_NAMES.get(LETTERS.indexOf(base)) + "}", WIDEST);
    }
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && base <= 'z' && Character.isLetter(base)) {
      return new LatexText("\\" + ACCENT_NAMES.charAt(accent) + "{" + base + "}", width(base));
    }
    String code = String.format(Locale.ROOT, "U+%04X", letter.codePointAt(0));
    return new LatexText("{[}" + code + "{]}", 8.0 * code.length() + 6);
  }

  private static String ascii(char c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
      // After the \\ that ends a row, a bare [ or * would be read as its argument.
      case '[', ']', '*' -> "{" + c + "}";
      case '"', '`' -> "\\texttt{" + c + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      default -> String.valueOf(c);
    };
  }

  private static double width(char c) {
    if ("ijl.,:;!'[]|".indexOf(c) >= 0) {
      return 3.1;
    }
    if ("frst()-_ ".indexOf(c) >= 0) {
      return 4.3;
    }
    if (Character.isDigit(c) || "acegoz/*".indexOf(c) >= 0) {
      return 5.05;
    }
    if (c == 'M' || c == 'W') {
      return WIDEST;
    }
    return Character.isLowerCase(c) && c != 'm' && c != 'w' ? 5.7 : 8.4;
  }
}
