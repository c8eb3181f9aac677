package org.silverpep.internal.input.binary;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.input.binary.Block.Matrix;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;

/**
 * Reads NumPy's .npy format: six bytes of mark, two of version, the length of a header, the header
 * as a Python dictionary, and the values.
 */
final class Npy {
  private static final Pattern DESCRIPTION =
      Pattern.compile("'descr':\\s*+(?:'([^']*+)'|\\[(.*)])");

  /** A field of a record: a name, perhaps after a title, and a type, perhaps with a shape. */
  private static final Pattern FIELD =
      Pattern.compile(
          "\\G[\\s,]*+\\((?:\\('[^']*+',\\s*+)?(?:'(?<name>[^']*+)'|\"(?<quoted>[^\"]*+)\")\\)?,\\s*+"
              + "'(?<type>[^']*+)'(?:,\\s*+\\((?<shape>[^)]*+)\\))?\\)");

  /** A type that is no real number: padding, text, a date or a complex number. */
  private static final Pattern OTHER = Pattern.compile("[<>|=]([VSUMmcf])(\\d{1,6})(?:\\[\\w++])?");

  private static final int LONGEST_HEADER = 1 << 20;
  private static final int MOST_FIELDS = 1 << 16;

  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\(([^)]*+)\\)");
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  /** A type of number, such as {@code <f8}, and where it starts in a record. */
  private record Type(char kind, int size, ByteOrder order, int offset) {
    static boolean isReal(String code) {
      return code.matches("[<>|=](?:f[248]|[iu][1248]|b1)");
    }

    static Type of(String code, int offset) {
      if (!isReal(code)) {
        throw new Refusal(
            (code.contains("O")
                    ? "it holds pickled Python objects"
                    : "its type " + Messages.quote(code) + " is not a real number")
                + "; save an array of float64");
      }
      ByteOrder order = code.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      return new Type(code.charAt(1), code.charAt(2) - '0', order, offset);
    }

    double at(ByteBuffer values, int start) {
      ByteBuffer data = values.order(order);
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

  private final List<String> names = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();

  /** The bytes of one value or record. */
  private int stride;

  private Npy() {}

  /** Reads an array of so many bytes. Its header is checked before any value is read. */
  static Matrix read(String name, InputStream in, long length, Budget budget, Notes notes)
      throws IOException {
    ByteBuffer start = ByteBuffer.wrap(in.readNBytes(8));
    int lengthBytes = start.get(6) == 1 ? 2 : 4;
    int headerBytes =
        ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(lengthBytes), 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt();
    long rest = length - 8 - lengthBytes - headerBytes;
    if (rest < 0 || headerBytes > LONGEST_HEADER) {
      throw new IOException("the header is cut short");
    }
    String header =
        new String(
            in.readNBytes(headerBytes),
            start.get(6) < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    long[] shape = sizes(find(SHAPE, header).group(1));
    Npy npy = new Npy();
    Matcher description = find(DESCRIPTION, header);
    if (description.group(1) != null) {
      npy.add(description.group(1));
    } else {
      npy.addFields(description.group(2));
    }
    long count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    int most = npy.names.isEmpty() ? 2 : 1;
    long dimensions = Arrays.stream(shape).filter(size -> size != 1).count();
    if (count == 0 || dimensions > most) {
      throw new Refusal(
          count == 0
              ? "the array is empty"
              : "the array has " + dimensions + " dimensions; save a vector or a matrix");
    }
    budget.cells(count, npy.types.size());
    if (count * npy.stride != rest) {
      throw new Refusal(
          count * npy.stride > rest
              ? "the .npy file is cut short, so values are missing; save it again"
              : "more follows its first array; save each array to a file of its own, or use savez");
    }
    budget.unpack(length);
    budget.hold((double) rest);
    byte[] values = new byte[(int) rest];
    new DataInputStream(in).readFully(values);
    if (!npy.skipped.isEmpty()) {
      notes.say("skipped " + Messages.names(npy.skipped) + " in the records, as no real numbers");
    }
    ByteBuffer data = ByteBuffer.wrap(values);
    int width = npy.types.size();
    IntToDoubleFunction stored = k -> npy.types.get(k % width).at(data, k / width * npy.stride);
    return npy.names.isEmpty()
        ? Matrix.of(name, shape, header.matches("(?s).*'fortran_order':\\s*+True.*"), stored)
        : new Matrix(name, (int) count, width, npy.names, stored);
  }

  private void add(String code) {
    Type type = Type.of(code, stride);
    types.add(type);
    stride += type.size();
  }

  /** A field that holds an array becomes columns such as h[0] and h[1]. Padding has no name. */
  private void addFields(String description) {
    Matcher field = FIELD.matcher(description);
    int end = 0;
    while (field.find()) {
      end = field.end();
      String name = Objects.requireNonNullElse(field.group("name"), field.group("quoted"));
      String code = field.group("type");
      boolean array = field.group("shape") != null;
      long count =
          array ? Arrays.stream(sizes(field.group("shape"))).reduce(1, Math::multiplyExact) : 1;
      Matcher other = OTHER.matcher(code);
      if (!Type.isReal(code) && other.matches()) {
        long size = Long.parseLong(other.group(2)) * (other.group(1).equals("U") ? 4 : 1);
        stride = Math.toIntExact(stride + count * size);
        if (!name.isEmpty()) {
          skipped.add(name);
        }
      } else if (count + names.size() > MOST_FIELDS) {
        throw new Refusal("its records hold more than " + MOST_FIELDS + " numbers; save a matrix");
      } else {
        for (int k = 0; k < count; k++) {
          names.add(array ? name + "[" + k + "]" : name);
          add(code);
        }
      }
    }
    if (!description.substring(end).isBlank() || names.isEmpty()) {
      throw new Refusal(
          "its records hold other records, or no real numbers; save a vector or a matrix");
    }
  }

  private static long[] sizes(String tuple) {
    return DIGITS
        .matcher(tuple)
        .results()
        .mapToLong(size -> Long.parseLong(size.group()))
        .toArray();
  }

  private static Matcher find(Pattern pattern, String header) {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw new IllegalStateException("the header lacks " + pattern);
    }
    return matcher;
  }
}
