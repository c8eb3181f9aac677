package org.silverpep.model;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Draw.Outcome;

/** Models of a few vectors and no function, at the edge of being bounded or feasible. */
enum DegenerateGeometry implements ModelKind {
  /** However small e is, u + v and u + (1 + e) v are any two vectors. */
  CLOSE_VECTORS {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(2);
      double e = d.tiny("e");
      Point p = z.get(0).plus(z.get(1));
      Point q = z.get(0).plus(1 + e, z.get(1));
      d.inBall(p);
      d.inBall(q);
      double unit = d.r * d.r;
      return switch (d.choose("metric", 3)) {
        case 0 -> d.maximise(q.minus(p).squaredNorm().plus(p.squaredNorm()), 5 * unit, unit);
        case 1 -> d.maximise(z.get(1).times(e).squaredNorm(), 4 * unit, unit);
        default -> d.maximise(p.dot(q).times(-1), unit, unit);
      };
    }
  },
  /** A bound on u + v says nothing of u + (1 + e) v. If the first is 0, the second is e v. */
  CLOSE_TO_ZERO {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(2);
      double e = d.tiny("e");
      Point v = z.get(1);
      Point p = z.get(0).plus(v);
      Point q = z.get(0).plus(1 + e, v);
      double unit = d.r * d.r;
      double far = unit / (e * e);
      int variant = d.choose("variant", 4);
      if (variant == 0) {
        d.inBall(p);
        return d.maximise(q.squaredNorm(), INFINITE, unit);
      }
      d.vanish(p);
      if (variant == 1) {
        d.inBall(q);
        return d.maximise(v.squaredNorm(), far, far);
      }
      if (variant == 2) {
        d.require(q.squaredNorm().atLeast(unit));
        return d.maximise(v.squaredNorm().times(-1), -far, far);
      }
      d.vanish(q);
      d.require(v.squaredNorm().atLeast(unit));
      return d.maximise(v.squaredNorm().times(-1), INFEASIBLE, unit);
    }
  },
  /** The maximum of 2 <v, w> - e |v|^2 is |w|^2 / e. */
  BARELY_BOUNDED {
    @Override
    public Outcome draw(Draw d) {
      double e = d.tiny("e");
      double truth = d.r * d.r / e;
      return d.maximise(nearlyFlat(d, e), truth, truth);
    }
  },
  /** The same for an e of 0 or less. */
  BARELY_UNBOUNDED {
    @Override
    public Outcome draw(Draw d) {
      double e = d.choose("flat", 3) == 0 ? 0 : -d.tiny("e");
      return d.maximise(nearlyFlat(d, e), INFINITE, d.r * d.r);
    }
  },
  /** A zero vector has no product but 0, though a short one has any. */
  WEAKLY_INFEASIBLE {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(4);
      double unit = d.r * d.r;
      Point zero = z.get(0);
      int variant = d.choose("variant", 3);
      if (variant == 0) {
        d.semidefinite(
            row(z.get(1).squaredNorm(), d.constant(unit)), row(d.constant(unit), d.constant(0)));
      } else {
        d.vanish(zero);
        if (variant == 1) {
          d.require(z.get(2).squaredNorm().atMost(zero.dot(z.get(3))));
          zero = z.get(2);
        }
        Expression product = zero.dot(z.get(1));
        d.require(d.choose("equal", 2) == 0 ? product.equalTo(unit) : product.atLeast(unit));
      }
      return d.maximise(z.get(1).squaredNorm().times(d.choose("sign", 3) - 1), INFEASIBLE, unit);
    }
  },
  /** By Cauchy-Schwarz, a short u needs a long v. A cap on v may just allow that, or just not. */
  BARELY_FEASIBLE {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(2);
      double unit = d.r * d.r;
      double share = Draw.binary(d.power("share", -10, 0));
      d.require(z.get(0).squaredNorm().atMost(share * unit));
      d.require(z.get(0).dot(z.get(1)).atLeast(unit));
      double least = unit / share;
      int room = d.choose("room", 4) - 1;
      if (room < 2) {
        d.require(z.get(1).squaredNorm().atMost(least * (1 + room * d.tiny("e"))));
      }
      return d.maximise(z.get(1).squaredNorm().times(-1), room < 0 ? INFEASIBLE : -least, least);
    }
  },
  /** No point attains the worst case, or no multipliers do. */
  UNATTAINED {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(3);
      double unit = d.r * d.r;
      d.inBall(z.get(2));
      Expression product = z.get(0).dot(z.get(1));
      if (d.choose("dual", 2) == 0) {
        d.vanish(z.get(0));
        return d.maximise(z.get(2).squaredNorm().plus(product), unit, unit);
      }
      d.require(product.atLeast(unit));
      return d.maximise(z.get(2).squaredNorm().minus(z.get(0).squaredNorm()), unit, unit);
    }
  },
  /** Cauchy-Schwarz, with one very short vector. */
  TINY_PRODUCT {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(2 + d.choose("spare vectors", 2));
      double length = d.r * d.power("length", -15, -3);
      d.inBall(z.get(0));
      for (int copy = d.choose("copies", 2); copy >= 0; copy--) {
        d.require(z.get(1).squaredNorm().times(1 << copy).atMost(length * length * (1 << copy)));
      }
      return d.maximise(z.get(0).dot(z.get(1)), d.r * length, d.r * length);
    }
  },
  /** Each vector's weight in the metric makes up for its size. */
  MIXED_SIZES {
    @Override
    public Outcome draw(Draw d) {
      int count = 2 + d.choose("terms", 3);
      double unit = d.r * d.r;
      Expression sum = d.constant(0);
      for (int k = 0; k < count; k++) {
        Expression square = d.problem.vector().squaredNorm();
        double size = Draw.binary(d.power("size", -30, 30));
        d.bound(square, size * unit);
        sum = sum.plus(square.times(1 / size));
      }
      return d.maximise(sum, count * unit, unit);
    }
  },
  /** A scalar that nothing holds from above makes any model unbounded. */
  FREE_SCALAR {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(3);
      double unit = d.r * d.r;
      Point near = z.get(0).minus(z.get(1));
      d.inBall(near);
      if (d.choose("matrix", 2) == 0) {
        Expression product = z.get(0).dot(z.get(1));
        d.semidefinite(
            row(z.get(0).squaredNorm().minus(z.get(2).squaredNorm()), product),
            row(product, z.get(1).squaredNorm()));
      }
      Expression free = d.problem.scalar();
      if (d.choose("floor", 2) == 0) {
        d.require(free.atLeast(near.squaredNorm()));
      }
      Expression metric = free.times(Draw.binary(d.power("weight", -20, 0)));
      return d.maximise(metric.plus(near.squaredNorm().times(d.choose("rest", 2))), INFINITE, unit);
    }
  },
  /**
   * Minus a sum of squares, multiplied out in whole numbers, beside an equation that 0 can meet.
   */
  ZERO_SQUARES {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(3 + d.choose("order", 4));
      int[][] matrix = new int[z.size()][z.size()];
      for (int square = d.choose("rank", z.size()); square >= 0; square--) {
        int[] factor = d.random.ints(z.size(), -5, 6).toArray();
        for (int k = 0; k < z.size() * z.size(); k++) {
          matrix[k / z.size()][k % z.size()] -= factor[k / z.size()] * factor[k % z.size()];
        }
      }
      Expression metric = d.constant(0);
      for (int i = 0; i < z.size(); i++) {
        for (int j = 0; j <= i; j++) {
          metric = metric.plus(z.get(i).dot(z.get(j)).times(matrix[i][j] * (i == j ? 1 : 2)));
        }
      }
      double unit = d.r * d.r;
      d.require(d.problem.scalar().minus(z.get(0).dot(z.get(0).plus(z.get(1)))).equalTo(unit));
      return d.maximise(metric, 0, 100 * unit);
    }
  },
  /** Equations fix two vectors of length R and their angle. A repeat of one may just differ. */
  EQUALITIES {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(3);
      double unit = d.r * d.r;
      double cosine = (d.choose("cosine", 8) - 3) / 4.0;
      Expression square = z.get(0).squaredNorm();
      d.require(square.equalTo(unit));
      d.require(z.get(1).squaredNorm().equalTo(unit));
      d.require(z.get(0).dot(z.get(1)).equalTo(cosine * unit));
      d.inBall(z.get(2));
      int repeat = d.choose("repeat", 4);
      if (repeat < 2) {
        d.require(square.times(2).equalTo(2 * unit * (1 + repeat * d.tiny("e"))));
      }
      double truth = repeat == 1 ? INFEASIBLE : unit * (Math.sqrt(2 + 2 * cosine) - 0.25);
      return d.maximise(
          z.get(2).dot(z.get(0).plus(z.get(1))).minus(square.times(0.25)), truth, unit);
    }
  },
  /** A geometric mean, a least eigenvalue, and an entry that a zero diagonal forces to 0. */
  MATRIX_INEQUALITY {
    @Override
    public Outcome draw(Draw d) {
      double unit = d.r * d.r;
      Point u = d.vectors(2).get(0);
      d.inBall(u);
      Expression t = d.problem.scalar();
      switch (d.choose("variant", 3)) {
        case 0 -> {
          double other = d.power("other", -8, 8);
          d.semidefinite(row(u.squaredNorm(), t), row(t, d.constant(unit * other)));
          return d.maximise(t, unit * Math.sqrt(other), unit * Math.sqrt(other));
        }
        case 1 -> {
          Expression[][] matrix = new Expression[d.n + 1][d.n + 1];
          for (int i = 0; i <= d.n; i++) {
            for (int j = 0; j <= d.n; j++) {
              matrix[i][j] =
                  i == j
                      ? u.squaredNorm().times(2).minus(t)
                      : u.squaredNorm().times(Math.abs(i - j) == 1 ? -1 : 0);
            }
          }
          d.semidefinite(matrix);
          return d.maximise(t, unit * (2 - 2 * Math.cos(Math.PI / (d.n + 2))), unit);
        }
        default -> {
          d.semidefinite(row(d.constant(0), t), row(t, d.problem.scalar()));
          return d.maximise(t.plus(u.squaredNorm()), unit, unit);
        }
      }
    }
  },
  /**
   * Random rows in whole numbers through a chosen point. The metric is a combination of the tight
   * ones less some squares that vanish there, so the point is a worst case.
   */
  PLANTED {
    @Override
    public Outcome draw(Draw d) {
      List<Point> z = d.vectors(2 + d.choose("order", 4));
      int rank = 1 + d.choose("rank", z.size() - 1);
      int[][] point = new int[z.size()][rank];
      List<Expression> terms = new ArrayList<>();
      for (int k = 0; k < z.size(); k++) {
        if (k < rank) {
          point[k] = d.random.ints(rank, -2, 3).toArray();
        } else {
          terms.add(z.get(k).squaredNorm().times(-d.random.nextInt(3)));
        }
      }
      double unit = d.r * d.r;
      double truth = 0;
      for (int row = d.choose("rows", 6); row >= 0; row--) {
        Expression sum = d.constant(0);
        int value = 0;
        for (int term = d.random.nextInt(4); term >= 0; term--) {
          int i = d.random.nextInt(z.size());
          int j = d.random.nextInt(z.size());
          int weight = d.random.nextInt(-3, 4);
          sum = sum.plus(z.get(i).dot(z.get(j)).times(weight));
          for (int c = 0; c < rank; c++) {
            value += weight * point[i][c] * point[j][c];
          }
        }
        boolean equality = d.random.nextInt(4) == 0;
        int multiplier = d.random.nextInt(equality ? -2 : 0, 3);
        int slack = multiplier == 0 ? d.random.nextInt(3) : 0;
        d.require(equality ? sum.equalTo(value * unit) : sum.atMost((value + slack) * unit));
        terms.add(sum.times(multiplier));
        truth += multiplier * value * unit;
      }
      // Shifted by a half, so that no constant that is added later can cancel it.
      Expression metric = terms.stream().reduce(d.constant(unit / 2), Expression::plus);
      return d.maximise(metric, truth + unit / 2, unit);
    }
  };

  /** Returns a metric whose maximum is R^2 / e, and is infinite unless e is positive. */
  private static Expression nearlyFlat(Draw d, double e) {
    List<Point> z = d.vectors(3);
    Point u = z.get(0);
    Point v = z.get(1);
    d.inBall(z.get(2));
    if (d.choose("scalars", 3) == 0) {
      Expression s = d.problem.scalar();
      Expression t = d.problem.scalar();
      d.require(s.atMost(t));
      d.require(t.atMost(s.times(1 - e).plus(z.get(2).squaredNorm())));
      return t;
    }
    return u.dot(v)
        .plus(v.dot(z.get(2)))
        .times(2)
        .minus(u.squaredNorm())
        .minus(v.squaredNorm().times(1 + e));
  }

  private static Expression[] row(Expression... entries) {
    return entries;
  }
}
