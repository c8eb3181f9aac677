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
 * One block's step in the multifrontal factorisation of the block-tridiagonal Schur matrix.
 *
 * <p>The blocks are eliminated from both ends of the chain towards its middle. A block's
 * <em>upstream</em> neighbour is the one eliminated before it, and its <em>downstream</em>
 * neighbour the one after; the middle block has two upstream. <em>Links</em> are the equality rows
 * between two neighbours. Near the optimum each block also has the extra unknowns t of its {@link
 * Deflation}, which keep a huge low-rank term out of the matrix.
 *
 * <p>The <em>front</em> is the dense matrix that this step works on. Its unknowns are, in order:
 *
 * <ol>
 *   <li>the multipliers of the block's own rows;
 *   <li>those of its links to the upstream neighbours;
 *   <li>the t of the upstream neighbours;
 *   <li>the multipliers of its links to the downstream neighbour;
 *   <li>its own t.
 * </ol>
 *
 * <p>The first three groups are eliminated here, the third with negative pivots. The Schur
 * complement on the last two is added to the downstream front. A block's t is left to its neighbour
 * because the links between them hold it too: eliminating it before them would put the huge term
 * back.
 */
final class BlockElimination {
  private final Chain chain;
  private final int block;
  private final int[] places;
  private final ScaledRows rows;
  private final SchurColumns schur;
  private final Products products;
  private final List<BlockElimination> upstream = new ArrayList<>();

  /** The size of the front's first group. */
  private final int own;

  /** The size of its first two groups, whose pivots are positive. */
  private final int positive;

  /** The size of its fourth group. */
  private final int passed;

  private @Nullable Deflation deflation;
  private @Nullable Front front;
  private double[] vector = new double[0];

  private double kept = 1;

  /** The size of its fifth group. It never shrinks, so that the front is seldom allocated anew. */
  private int room;

  /** Where the fourth group starts. */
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

  /**
   * Computes the products that make up the Schur matrix. Only this share of the huge term stays in
   * them.
   */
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

  /** Once all blocks are prepared, fills the front and eliminates the block's own rows. */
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

  /**
   * Once the upstream neighbours are finished, eliminates the rest. Returns false if that fails.
   */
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

  /**
   * Adds a neighbour's Schur complement to the front, in which its links and its t start at these
   * places.
   */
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

  /**
   * Forward substitution. The two halves of the chain write different entries of x, so they can run
   * at once.
   */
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

  /** Back substitution, after that of the downstream neighbour. */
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
