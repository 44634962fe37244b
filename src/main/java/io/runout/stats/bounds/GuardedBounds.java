package io.runout.stats.bounds;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import java.util.List;

/**
 * The wider of a method's bounds and those of a second, which is sound where the first is not.
 * Where a test stops at a set time, for one, a studentised bootstrap bound on a percentile near the
 * fraction that failed can hold for only 75% of samples in place of 95%.
 */
public record GuardedBounds(Bounds first, Bounds guard) implements Bounds {
  /** For bounds whose guard gives nothing. */
  public static final Caveat UNGUARDED =
      new Caveat("approximate-bounds", Message.of("bounds.unguarded"));

  @Override
  public Limits limits(Target target, Confidence confidence) {
    Limits own = first.limits(target, confidence);
    try {
      return own.widenedTo(guard.limits(target, confidence));
    } catch (NotEstimableException e) {
      return own.with(List.of(UNGUARDED));
    }
  }
}
