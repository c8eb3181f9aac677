package org.silverpep.internal.input.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.json.Cursor;

/** The field {@code matrix} of a method file, a certificate or a witness. */
public final class MatrixJson {
  /** The most rows and columns that a matrix may have. */
  public static final int MOST = 1024;

  private static final List<String> TABLES =
      List.of("gradients", "subgradients", "lookahead_gradients", "lookahead_subgradients");

  private MatrixJson() {}

  /** Returns the table of a method with no prox, or the four of one that has a prox. */
  public static List<double[][]> read(Cursor at) {
    Map<String, double[][]> tables = new HashMap<>();
    at.fields(
        name -> {
          if (!TABLES.contains(name)) {
            throw at.unknown(name, String.join(", ", TABLES));
          }
          tables.put(name, at.list(MOST, () -> row(at)).toArray(double[][]::new));
        });
    return TABLES.stream()
        .limit(tables.size() > 1 ? TABLES.size() : 1)
        .map(name -> at.required(name, tables.get(name)))
        .toList();
  }

  static double[] row(Cursor at) {
    return at.list(MOST, at::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the name of a table, from its place among those that {@link #read} returns. */
  public static String name(int table) {
    return TABLES.get(table);
  }
}
