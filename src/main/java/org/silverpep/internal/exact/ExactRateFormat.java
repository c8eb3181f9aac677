package org.silverpep.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;

/** What the files of exact rates share. docs/reference/formats.md gives their formats. */
public final class ExactRateFormat {
  private static final String FORMAT = "silverpep-certificate";
  private static final int VERSION = 3;

  private ExactRateFormat() {}

  /** Returns the first fields of a file. */
  public static JsonObject header(String kind) {
    return new JsonObject().put("format", FORMAT).put("format_version", VERSION).put("kind", kind);
  }

  /** Reads a file, which must have the header and exactly some further fields. */
  public static void read(
      String text, String kind, List<String> names, BiConsumer<Cursor, String> reader) {
    List<String> all = new ArrayList<>(header(kind).values().keySet());
    all.addAll(names);
    Cursor.read(
        text,
        at ->
            fields(
                at,
                all,
                name -> {
                  switch (name) {
                    case "format" ->
                        at.require(at.text().equals(FORMAT), "format is not " + FORMAT);
                    case "kind" -> at.require(at.text().equals(kind), "kind is not " + kind);
                    case "format_version" ->
                        at.require(
                            at.number() == VERSION,
                            "this pep reads version "
                                + VERSION
                                + " of this kind; use the pep that wrote it");
                    default -> reader.accept(at, name);
                  }
                }));
  }

  /** Reads an object that has exactly these fields. */
  public static void fields(Cursor at, List<String> names, Consumer<String> reader) {
    List<String> missing = new ArrayList<>(names);
    at.fields(
        name -> {
          if (!missing.remove(name)) {
            throw at.unknown(name, String.join(", ", names));
          }
          reader.accept(name);
        });
    at.require(missing.isEmpty(), "it has no " + String.join(", ", missing));
  }

  /**
   * Reads the exact numbers of one part of a file. Their sums stay short, so the check is quick.
   */
  public static final class SurdReader {
    private final int mostBits;
    private BigInteger common = BigInteger.ONE;
    private int longest;

    /** Limits the binary digits of each number, and of their common denominator. */
    public SurdReader(int mostBits) {
      this.mostBits = mostBits;
    }

    /** Returns about how many binary digits a sum of the numbers so far can have. */
    public int bits() {
      return longest + common.bitLength();
    }

    public Surd read(Cursor at) {
      String text = at.text();
      String limit = " more than " + mostBits + " binary digits";
      at.require(text.length() <= mostBits, "this number has" + limit);
      Surd number =
          Surd.parse(text)
              .orElseThrow(() -> at.error("this is no number like 7/3 or (1 + 2*sqrt(2))/3"));
      at.require(number.bitLength() <= mostBits, "this number has" + limit);
      common = common.multiply(number.d().divide(number.d().gcd(common)));
      at.require(common.bitLength() <= mostBits, "the common denominator has" + limit);
      longest = Math.max(longest, number.bitLength() - number.d().bitLength());
      return number;
    }
  }
}
