package org.silverpep.internal.exact;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;

/** The 2^k − 1 silver steps: step t, from 1, is 1 + ρ^(ν − 1), where 2^ν is t's even part. */
public final class SilverSteps extends AbstractList<Surd> {
  private final List<Surd> byLevel;

  public SilverSteps(int k) {
    byLevel = IntStream.range(0, k).mapToObj(nu -> Surd.RHO.power(nu - 1).plus(Surd.ONE)).toList();
  }

  @Override
  public Surd get(int index) {
    return byLevel.get(Integer.numberOfTrailingZeros(index + 1));
  }

  @Override
  public int size() {
    return (1 << byLevel.size()) - 1;
  }
}
