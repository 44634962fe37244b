package io.runout.stats.bounds;

import io.runout.stats.Caveat;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A lower and an upper limit. One that is open-ended, or was not asked for, is at the end of the
 * range.
 *
 * @param caveats any way in which they fall short of their method
 */
public record Limits(double lower, double upper, List<Caveat> caveats) {
  public Limits(double lower, double upper) {
    this(lower, upper, List.of());
  }

  public Limits with(Collection<Caveat> more) {
    return more.isEmpty()
        ? this
        : new Limits(
            lower, upper, Stream.concat(caveats.stream(), more.stream()).distinct().toList());
  }

  /** Whether a lesser method stood in for the one that was asked for. */
  public boolean fallsBack() {
    return caveats.contains(ModifiedRootBounds.UNMODIFIED)
        || caveats.contains(GuardedBounds.UNGUARDED);
  }

  /** The lower limit for a side of −1, and the upper for +1. */
  public double on(int side) {
    return side < 0 ? lower : upper;
  }

  /** Limits that take in both these and others. */
  Limits widenedTo(Limits other) {
    return new Limits(Math.min(lower, other.lower), Math.max(upper, other.upper), caveats)
        .with(other.caveats);
  }
}
