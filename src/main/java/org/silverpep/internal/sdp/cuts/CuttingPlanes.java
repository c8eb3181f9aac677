package org.silverpep.internal.sdp.cuts;

import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;
import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Observer;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

/**
 * A second solver, for tiny programs, that shares no iteration with the first: ojAlgo's LP over the
 * multipliers, with the cuts {@code v'Zv >= 0} at eigenvectors v of Z.
 *
 * <p>The LP's answer lies outside the cone and a centre lies inside. Where the segment between them
 * leaves the cone are the next cuts and, just before, an upper bound. The cuts' vectors also make
 * up a primal point for the lower bound.
 */
public final class CuttingPlanes {
  private static final long MOST_NANOS = 8_000_000_000L;
  private static final int ROUNDS_PER_LOWER_BOUND = 10;

  /** The solve ends after this many rounds that do not narrow the bracket by a tenth. */
  private static final int PATIENCE = 200;

  /** A cut goes once it has been slack for this many rounds. */
  private static final int IDLE_ROUNDS = 20;

  /** How far inside the cone the first centre is sought. */
  private static final double MARGIN = 1e-2;

  /** The least eigenvalue of Z, relative to the sum of the weights, that outweighs rounding. */
  private static final double ROUNDING = 1e-14;

  /** How far the centre moves towards the boundary in a round. */
  private static final double ADVANCE = 0.15;

  private static final class Cut {
    final double[] ray;
    int idle;

    Cut(double[] ray) {
      this.ray = ray;
    }
  }

  private final DenseProgram program;
  private final Bracket bracket;
  private final Work work;
  private final Kernels kernels = Kernels.ojAlgo();
  private final int order;
  private final List<double[]> lasting = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();

  /** The first cuts, which point in enough directions to make up a strictly feasible X. */
  private final List<double[]> earliest = new ArrayList<>();

  /** Prepares to solve a program of inequalities in non-negative scalars. */
  public CuttingPlanes(Program program, Scale scale, Bracket bracket, Work work) {
    this.program = new DenseProgram(program, scale);
    this.bracket = bracket;
    this.work = work;
    order = program.order;
    lasting.addAll(this.program.scalarRays);
    for (int k = 0; k < order; k++) {
      double[] unit = new double[order];
      unit[k] = 1;
      lasting.add(this.program.ray(unit));
    }
  }

  /** Narrows the bracket until it closes, the cuts stall, or some eight seconds have passed. */
  public void solve(double tolerance, Observer observer) {
    work.rounds++;
    work.mostRows = program.size;
    long start = System.nanoTime();
    RayMixture mixture = new RayMixture(program);
    double[] centre = null;
    double margin = MARGIN;
    double width = Double.POSITIVE_INFINITY;
    for (int round = 1, lastGain = 0; !observer.stop(); round++) {
      double[] outer = relax(centre, centre == null ? margin : 0);
      work.iterations++;
      if (outer == null) {
        // The margin is too wide or the simplex method has failed: give it another LP.
        margin /= 10;
        cuts.subList(0, cuts.size() / 4).clear();
      } else {
        centre = centre == null ? enter(outer, margin) : advance(centre, outer);
      }
      boolean last = round - lastGain > PATIENCE || System.nanoTime() - start > MOST_NANOS;
      if (centre != null && (last || round % ROUNDS_PER_LOWER_BOUND == 0)) {
        List<double[]> rays = rays();
        rays.addAll(earliest);
        Primal point = mixture.point(rays);
        if (point != null && bracket.improvesPrimal(point.value())) {
          bracket.accept(point);
        }
      }
      if (bracket.upper() - bracket.lower() < 0.9 * width) {
        width = bracket.upper() - bracket.lower();
        lastGain = round;
      }
      observer.iterated(program.size);
      if (last || bracket.width() <= tolerance) {
        return;
      }
    }
  }

  private List<double[]> rays() {
    List<double[]> rays = new ArrayList<>(lasting);
    cuts.forEach(cut -> rays.add(cut.ray));
    return rays;
  }

  /** Returns the cheapest weights that clear every cut by the margin, and drops idle cuts. */
  private double @Nullable [] relax(double @Nullable [] centre, double margin) {
    int size = program.size;
    double[] costs = new double[size];
    // A small price on every multiplier picks a moderate solution among the equal ones.
    Arrays.setAll(costs, r -> program.bounds[r] + margin / 100);
    LinearProgram linear = new LinearProgram(costs);
    for (double[] ray : rays()) {
      double[] row = new double[size];
      // ojAlgo's tolerance is absolute, so the cuts that pass near the centre are magnified.
      double factor = centre == null ? 1 : 1 / Math.sqrt(Math.max(1e-10, Vectors.dot(ray, centre)));
      Arrays.setAll(row, r -> -ray[r] * factor);
      linear.atMost(row, (-ray[size] - margin) * factor);
    }
    double[] solution = linear.minimise();
    if (solution == null) {
      return null;
    }
    double[] weights = Arrays.copyOf(solution, size + 1);
    weights[size] = -1;
    for (Cut cut : cuts) {
      cut.idle = Vectors.dot(cut.ray, weights) > margin + 1e-10 ? cut.idle + 1 : 0;
    }
    cuts.removeIf(cut -> cut.idle > IDLE_ROUNDS);
    return weights;
  }

  /** Returns the weights if they are well inside the cone, and otherwise cuts them off. */
  private double @Nullable [] enter(double[] weights, double margin) {
    double[] vectors = program.dualMatrix(weights);
    double[] values = new double[order];
    kernels.eigen(order, vectors, values);
    boolean inside = true;
    for (int k = 0; k < order; k++) {
      if (values[k] < margin / 4) {
        inside = false;
        cut(vectors, k);
      }
    }
    return inside && offer(weights) ? weights : null;
  }

  /** Cuts where the segment from the centre to the outer point leaves the cone; moves along it. */
  private double[] advance(double[] centre, double[] outer) {
    // In the basis where the centre's Z is I, the segment's Z has the eigenvalues 1 - t + t value.
    double[] basis = program.dualMatrix(centre);
    double[] values = new double[order];
    kernels.eigen(order, basis, values);
    for (int k = 0; k < basis.length; k++) {
      basis[k] /= Math.sqrt(values[k / order]);
    }
    double[] vectors = new double[basis.length];
    double[] matrix = new double[basis.length];
    kernels.multiply(NEITHER, order, order, order, basis, program.dualMatrix(outer), vectors);
    kernels.multiply(SECOND, order, order, order, vectors, basis, matrix);
    Vectors.symmetrize(order, matrix);
    kernels.eigen(order, matrix, values);
    kernels.multiply(NEITHER, order, order, order, matrix, basis, vectors);
    double reach = 1;
    for (int k = 0; k < order; k++) {
      if (values[k] < 0) {
        reach = Math.min(reach, 1 / (1 - values[k]));
        cut(vectors, k);
      }
    }
    for (double shortfall = 1e-6; shortfall < 1; shortfall *= 20) {
      if (offer(between(centre, outer, reach * (1 - shortfall)))) {
        break;
      }
    }
    double[] moved = between(centre, outer, ADVANCE * reach);
    return offer(moved) ? moved : centre;
  }

  private void cut(double[] vectors, int k) {
    double[] ray = program.ray(Arrays.copyOfRange(vectors, k * order, (k + 1) * order));
    cuts.add(new Cut(ray));
    if (earliest.size() < 40 * order) {
      earliest.add(ray);
    }
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, r -> from[r] + share * (to[r] - from[r]));
    return point;
  }

  /** Returns whether the weights are strictly feasible, and takes their bound if it is better. */
  private boolean offer(double[] weights) {
    double least = ROUNDING * Arrays.stream(weights).map(Math::abs).sum();
    if (!(kernels.smallestEigenvalue(order, program.dualMatrix(weights)) > least)
        || !program.scalarRays.stream().allMatch(ray -> Vectors.dot(ray, weights) > least)) {
      return false;
    }
    Dual dual = program.dual(weights);
    if (dual.value() < bracket.upper()) {
      bracket.accept(dual);
    }
    return true;
  }
}
