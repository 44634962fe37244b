package io.runout.starter.reading;

import java.util.ArrayList;
import java.util.List;

/**
 * What speaks for and against one choice. Weights add up like log odds against leaving the role
 * out: 1 is a hint, 3 a good reason, and 6 all but settles it.
 */
public final class Evidence {
  private final List<String> reasons = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private double weight;

  Evidence add(double points) {
    weight += points;
    return this;
  }

  /** Adds a weight, and the sentence that tells it if it is in favour. */
  Evidence add(double points, String reason) {
    if (points >= 1) {
      reasons.add(reason);
    }
    return add(points);
  }

  Evidence when(boolean holds, double points) {
    return holds ? add(points) : this;
  }

  Evidence when(boolean holds, double points, String reason) {
    return holds ? add(points, reason) : this;
  }

  /** Notes what the user must check, however heavy the choice is. */
  Evidence doubt(boolean holds, String sentences) {
    if (holds) {
      doubts.add(sentences);
    }
    return this;
  }

  double weight() {
    return weight;
  }

  public List<String> reasons() {
    return List.copyOf(reasons);
  }

  public List<String> doubts() {
    return List.copyOf(doubts);
  }
}
