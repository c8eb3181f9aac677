package org.silverpep.internal.input.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.input.binary.Block.Matrix;
import org.silverpep.internal.io.Messages;

/**
 * Reads NumPy's .npy format: six bytes of mark, two of version, the length of a header, the header
 * as a Python dictionary, and the values.
 */
final class Npy {
  private static final Pattern DESCRIPTION =
      Pattern.compile("'descr':\\s*+(?:'([^']*+)'|\\[(.*)])");
  private static final Pattern FIELD = Pattern.compile("\\('([^']*+)',\\s*+'([^']*+)'(\\)?)");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\(([^)]*+)\\)");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  /** A type of number, such as {@code <f8}, and where it starts in a record. */
  private record Type(char kind, int size, ByteBuffer data, int offset) {
    static Type of(String code, ByteBuffer data, int offset) {
      if (!code.matches("[<>|=](?:f[248]|[iu][1248]|b1)")) {
        throw new Refusal(
            (code.contains("O")
                    ? "it holds pickled Python objects"
                    : "its type " + Messages.quote(code) + " is not a real number")
                + "; save an array of float64");
      }
      ByteOrder order = code.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      return new Type(code.charAt(1), code.charAt(2) - '0', data.slice().order(order), offset);
    }

    double at(int start) {
      int at = start + offset;
      if (kind == 'f') {
        return size == 8
            ? data.getDouble(at)
            : size == 4 ? data.getFloat(at) : half(data.getShort(at));
      }
      long signed =
          switch (size) {
            case 1 -> data.get(at);
            case 2 -> data.getShort(at);
            case 4 -> data.getInt(at);
            default -> data.getLong(at);
          };
      return (double) signed + (kind == 'u' && signed < 0 ? Math.scalb(1.0, 8 * size) : 0);
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double half(short bits) {
      int exponent = (bits >> 10) & 31;
      int fraction = bits & 1023;
      double size =
          exponent == 31
              ? fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN
              : Math.scalb(
                  (double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
      return bits < 0 ? -size : size;
    }
  }

  private Npy() {}

  /** Tells whether the array holds strings, as a name stored beside the numbers does. */
  static boolean holdsText(byte[] bytes) {
    return header(ByteBuffer.wrap(bytes)).matches("(?s).*'descr':\\s*+'.[US].*");
  }

  static Matrix read(String name, byte[] bytes, Budget budget) {
    ByteBuffer data = ByteBuffer.wrap(bytes);
    String header = header(data);
    long[] shape =
        DIGITS
            .matcher(find(SHAPE, header).group(1))
            .results()
            .mapToLong(size -> Long.parseLong(size.group()))
            .toArray();
    Matcher description = find(DESCRIPTION, header);
    List<String> names = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    int size = 0;
    if (description.group(1) != null) {
      types.add(Type.of(description.group(1), data, 0));
      size = types.get(0).size();
    } else {
      for (MatchResult field : FIELD.matcher(description.group(2)).results().toList()) {
        if (field.group(3).isEmpty() || shape.length != 1) {
          throw new Refusal("its records hold arrays; save a vector or a matrix");
        }
        names.add(field.group(1));
        types.add(Type.of(field.group(2), data, size));
        size += types.get(types.size() - 1).size();
      }
    }
    types.forEach(type -> budget.cells(shape));
    int stride = size;
    long count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    if (count == 0) {
      throw new Refusal((name.isEmpty() ? "the array" : Messages.quote(name)) + " is empty");
    }
    if (count * stride != data.remaining()) {
      throw new Refusal(
          count * stride > data.remaining()
              ? "the .npy file is cut short, so values are missing; save it again"
              : "more follows its first array; save each array to a file of its own, or use savez");
    }
    if (names.isEmpty()) {
      boolean byColumns = header.matches("(?s).*'fortran_order':\\s*+True.*");
      return Matrix.of(name, shape, byColumns, k -> types.get(0).at(k * stride));
    }
    int width = types.size();
    return new Matrix(
        name, (int) count, width, names, k -> types.get(k % width).at(k / width * stride));
  }

  /** Returns the header, and leaves the buffer at the values. */
  private static String header(ByteBuffer data) {
    data.order(ByteOrder.LITTLE_ENDIAN).position(8);
    int length = data.get(6) == 1 ? Short.toUnsignedInt(data.getShort()) : data.getInt();
    if (length > data.remaining()) {
      throw new IllegalStateException("the header is cut short");
    }
    byte[] header = new byte[length];
    data.get(header);
    return new String(
        header, data.get(6) < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
  }

  private static Matcher find(Pattern pattern, String header) {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw new IllegalStateException("the header lacks " + pattern);
    }
    return matcher;
  }
}
