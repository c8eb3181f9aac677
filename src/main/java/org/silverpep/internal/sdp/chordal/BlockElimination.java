package org.silverpep.internal.sdp.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Front;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.newton.Cone;
import org.silverpep.internal.sdp.newton.Deflation;
import org.silverpep.internal.sdp.newton.Products;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.newton.SchurColumns;
import org.silverpep.internal.sdp.program.Program;

/**
 * One block's share of the factorisation of a chain's Schur matrix. Its front holds, in this order:
 * its own rows; the links to the stages upstream, which lie away from the middle; the t of those
 * stages' {@link Deflation}s; the links downstream; and its own t. The first three are eliminated
 * here, the third with negative pivots. A t must wait one stage in this way: eliminated before the
 * last row that holds it, it would put the huge term back.
 */
final class BlockElimination {
  private final Chain chain;
  private final int block;
  private final int[] places;
  private final ScaledRows rows;
  private final SchurColumns schur;
  private final Products products;
  private final List<BlockElimination> upstream = new ArrayList<>();

  /** How many rows are the block's own, how many are eliminated, and how many are passed on. */
  private final int own;

  private final int positive;
  private final int passed;

  private @Nullable Deflation deflation;
  private @Nullable Front front;
  private double[] vector = new double[0];

  private double kept = 1;

  /** The room for this stage's t. It never shrinks, so that fronts are seldom made anew. */
  private int room;

  /** Where the links downstream start in the front. */
  private int firstPassed;

  BlockElimination(Chain chain, int block, ScaledRows rows) {
    this.chain = chain;
    this.block = block;
    this.rows = rows;
    places = chain.blocks.places[block];
    own = chain.own[block];
    passed = block == chain.middle ? 0 : chain.links[block < chain.middle ? block + 1 : block];
    positive = rows.program.size() - passed;
    schur = new SchurColumns(rows.program);
    products = new Products(rows.program, double[]::new);
  }

  /** Takes a neighbour that is eliminated before this, in the order of the links to them. */
  void follow(BlockElimination neighbour) {
    upstream.add(neighbour);
  }

  Deflation deflation() {
    return Objects.requireNonNull(deflation);
  }

  private Front front() {
    return Objects.requireNonNull(front);
  }

  /** Fills the tables of products, with a share of the huge term kept in them. */
  void prepare(Cone cone, double share, Kernels kernels) {
    kept = share;
    if (share == 1) {
      products.update(rows, rows.vectors, kernels);
      return;
    }
    if (deflation == null) {
      Program program = rows.program;
      deflation =
          new Deflation(
              chain.blocks,
              block,
              new ScaledRows(program, double[]::new),
              products,
              new Products(program, double[]::new));
    }
    deflation.split(cone, share, kernels);
    room = Math.max(room, deflation.columns());
  }

  /** Once all stages are prepared, fills the front and eliminates the block's own rows. */
  boolean begin(double[] scalarRatios, double[] slackRatios, double shift, Kernels kernels) {
    firstPassed = positive;
    for (BlockElimination neighbour : upstream) {
      firstPassed += neighbour.room;
    }
    if (front == null || vector.length != firstPassed + passed + room) {
      close();
      vector = new double[firstPassed + passed + room];
      front = kernels.front(vector.length);
    }
    fill(scalarRatios, slackRatios, shift);
    return front().eliminate(0, own);
  }

  private void fill(double[] scalarRatios, double[] slackRatios, double shift) {
    int firstAmount = firstPassed + passed;
    for (int r = 0; r < positive + passed; r++) {
      schur.begin(r, kept, scalarRatios, vector);
      if (deflation == null) {
        schur.add(r, 1, products, products, vector);
      } else {
        deflation.addColumn(schur, r, vector);
      }
      SchurColumns.finish(r, shift, slackRatios[places[r]], vector);
      if (deflation != null) {
        System.arraycopy(vector, positive, vector, firstPassed, passed);
        Arrays.fill(vector, positive, firstPassed, 0);
        Arrays.fill(vector, firstAmount, vector.length, 0);
        deflation.addRow(r, scalarRatios, vector, firstAmount, 1);
      }
      front().setColumn(r < positive ? r : firstPassed + r - positive, vector);
    }
    Arrays.fill(vector, 0);
    for (int j = positive; j < firstPassed; j++) {
      front().setColumn(j, vector);
    }
    for (int j = firstAmount; j < vector.length; j++) {
      vector[j] = -deflation().diagonal();
      front().setColumn(j, vector);
    }
  }

  private int eliminated() {
    return block == chain.middle ? vector.length : firstPassed;
  }

  /** Once the stages upstream are finished, eliminates the rest. Returns false if that fails. */
  boolean finish(double shift) {
    int links = own;
    int amounts = positive;
    for (BlockElimination neighbour : upstream) {
      take(neighbour, links, amounts);
      links += neighbour.passed;
      amounts += neighbour.room;
    }
    if (!front().eliminate(own, positive)) {
      return false;
    }
    if (eliminated() == positive) {
      return true;
    }
    negate(positive, shift);
    boolean definite = front().eliminate(positive, eliminated());
    negate(eliminated(), 0);
    return definite;
  }

  /** Adds what a neighbour has left of its links and its t, which start at these places here. */
  private void take(BlockElimination neighbour, int links, int amounts) {
    double[] theirs = neighbour.vector;
    int from = neighbour.firstPassed;
    int count = neighbour.passed;
    for (int j = 0; j < count + neighbour.room; j++) {
      int column = j < count ? links + j : amounts + j - count;
      int skipped = Math.max(0, j - count);
      neighbour.front().getColumn(from + j, theirs);
      front().getColumn(column, vector);
      Vectors.add(1, theirs, from + j, vector, column, count - j);
      Vectors.add(
          1, theirs, from + count + skipped, vector, amounts + skipped, neighbour.room - skipped);
      front().setColumn(column, vector);
    }
  }

  /** Negates the front from a column on, and raises the diagonal of each t by a share of itself. */
  private void negate(int from, double share) {
    for (int j = from; j < vector.length; j++) {
      front().getColumn(j, vector);
      for (int i = j; i < vector.length; i++) {
        vector[i] = -vector[i];
      }
      vector[j] *= j < firstPassed || j >= firstPassed + passed ? 1 + share : 1;
      front().setColumn(j, vector);
    }
  }

  /** Solves on the way to the middle. The two sides end on different links of x. */
  void forward(double[] x) {
    gather(x, 0, 0, positive);
    gather(x, positive, firstPassed, passed);
    int at = positive;
    for (BlockElimination neighbour : upstream) {
      System.arraycopy(
          neighbour.vector, neighbour.firstPassed + neighbour.passed, vector, at, neighbour.room);
      at += neighbour.room;
    }
    if (deflation != null) {
      Arrays.fill(vector, firstPassed + passed, vector.length, 0);
      System.arraycopy(deflation.withheld, 0, vector, firstPassed + passed, deflation.columns());
      Arrays.fill(deflation.withheld, 0);
    }
    front().forward(eliminated(), vector);
    for (int j = positive; j < eliminated(); j++) {
      vector[j] = -vector[j];
    }
    scatter(x, positive, firstPassed, passed);
  }

  /** Solves on the way back, after the stage downstream. */
  void backward(double[] x) {
    gather(x, positive, firstPassed, passed);
    front().backward(eliminated(), vector);
    scatter(x, 0, 0, positive);
    int at = positive;
    for (BlockElimination neighbour : upstream) {
      System.arraycopy(
          vector, at, neighbour.vector, neighbour.firstPassed + neighbour.passed, neighbour.room);
      at += neighbour.room;
    }
    if (deflation != null) {
      System.arraycopy(vector, firstPassed + passed, deflation.amounts, 0, deflation.columns());
    }
  }

  private void gather(double[] x, int row, int at, int count) {
    for (int k = 0; k < count; k++) {
      vector[at + k] = x[places[row + k]];
    }
  }

  private void scatter(double[] x, int row, int at, int count) {
    for (int k = 0; k < count; k++) {
      x[places[row + k]] = vector[at + k];
    }
  }

  void close() {
    if (front != null) {
      front.close();
      front = null;
    }
  }
}
