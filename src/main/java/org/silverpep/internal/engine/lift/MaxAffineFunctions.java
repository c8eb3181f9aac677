package org.silverpep.internal.engine.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.silverpep.internal.engine.lift.OracleCalls.Call;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.internal.witness.PieceProx;

/** For each family, the maximum of zero and of the affine functions that a point's samples give. */
final class MaxAffineFunctions implements MethodRun.Functions {
  private final List<AffinePieces> functions = new ArrayList<>();

  MaxAffineFunctions(MethodRun point) {
    List<Call> calls = point.calls.calls();
    for (int family = 0; family < point.calls.distant().size(); family++) {
      List<double[]> slopes = new ArrayList<>(List.of(new double[point.dimension]));
      DoubleStream.Builder intercepts = DoubleStream.builder().add(0);
      for (int s = 0; s < calls.size(); s++) {
        Call call = calls.get(s);
        if (call.family() == family && call.slope() < point.basis.length) {
          double[] slope = point.slope(call);
          double intercept =
              point.scalars[call.height()] - Vectors.dot(slope, point.places[s].vector());
          slopes.add(slope);
          // The anchor is at the origin with the height 0, unless it is far away.
          intercepts.add(point.calls.distant().get(family) ? intercept : Math.min(0, intercept));
        }
      }
      functions.add(
          new AffinePieces(slopes.toArray(new double[0][]), intercepts.build().toArray()));
    }
  }

  /** Returns the functions of a point with one dimension, for a run with many digits. */
  List<LineFunction> onALine(MethodRun point) {
    List<Call> calls = point.calls.calls();
    double[] slopes = new double[functions.size()];
    double[] places = new double[slopes.length];
    for (int s = 0; s < calls.size(); s++) {
      slopes[calls.get(s).family()] += MethodRun.length(point.slope(calls.get(s)));
      places[calls.get(s).family()] += MethodRun.length(point.places[s].vector());
    }
    List<LineFunction> found = new ArrayList<>();
    for (int family = 0; family < slopes.length; family++) {
      double curvature = slopes[family] / places[family];
      found.add(
          LineFunction.maximum(
              functions.get(family), curvature > 0 && Double.isFinite(curvature) ? curvature : 1));
    }
    return found;
  }

  @Override
  public double[] slope(int family, double[] from, double step) {
    AffinePieces pieces = functions.get(family);
    if (step > 0) {
      return PieceProx.subgradient(pieces, from, step);
    }
    int best = 0;
    for (int j = 1; j < pieces.count(); j++) {
      best = pieces.value(j, from) > pieces.value(best, from) ? j : best;
    }
    return pieces.slopes()[best];
  }

  @Override
  public double height(int family, double[] at) {
    return functions.get(family).maximum(at);
  }
}
