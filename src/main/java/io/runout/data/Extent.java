package io.runout.data;

import org.jspecify.annotations.Nullable;

/**
 * How many specimens a group has, and how far they range.
 *
 * @param values of failures, run-outs and the ends of intervals; null where there are none
 * @param loads null where there are none
 */
public record Extent(
    double specimens, double failures, @Nullable Span values, @Nullable Span loads) {
  /** The smallest and the largest of some numbers. */
  public record Span(double least, double greatest) {}

  public double runouts() {
    return specimens - failures;
  }
}
