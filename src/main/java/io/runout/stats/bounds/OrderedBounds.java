package io.runout.stats.bounds;

import io.runout.stats.NotEstimableException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a method's bounds on percentiles from crossing. A bound on a life is also one on every
 * shorter life if it is an upper bound, and on every longer life if it is a lower one. So each is
 * held between those on its neighbours in a fixed grid of fractions, which are put in order from
 * the median outwards. Bounds that are in order stay as they are.
 */
public final class OrderedBounds implements Bounds {
  /** The fractions below the median; those above it mirror them. */
  private static final double[] GRID = {
    0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001, 1e-4, 1e-6
  };

  private final Bounds bounds;
  private final Map<Key, Optional<Limits>> known = new ConcurrentHashMap<>();

  private record Key(String subject, double p, Confidence confidence) {}

  public OrderedBounds(Bounds bounds) {
    this.bounds = bounds;
  }

  @Override
  public Limits limits(Target target, Confidence confidence) {
    return bounds.limits(target, confidence);
  }

  @Override
  public Limits percentile(LifeTargets targets, double p, Confidence confidence) {
    double outwards = p < 0.5 ? -1 : 1;
    double distance = Math.min(p, 1 - p);
    Limits inner = null;
    for (double node : GRID) {
      boolean isOwn = Math.abs(node - distance) < 1e-9 * node;
      Optional<Limits> found = onGrid(targets, p < 0.5 ? node : 1 - node, confidence);
      if (isOwn || node < distance) {
        Limits own =
            beyond(
                isOwn && found.isPresent()
                    ? found.get()
                    : bounds.percentile(targets, p, confidence),
                inner,
                outwards);
        return isOwn || found.isEmpty()
            ? own
            : beyond(own, beyond(found.get(), inner, outwards), -outwards);
      }
      inner = found.isPresent() ? beyond(found.get(), inner, outwards) : inner;
    }
    return beyond(bounds.percentile(targets, p, confidence), inner, outwards);
  }

  /** Limits, each moved in a direction until it is no longer behind its counterpart. */
  private static Limits beyond(Limits limits, @Nullable Limits other, double direction) {
    if (other == null) {
      return limits;
    }
    double lower = direction * Math.max(direction * limits.lower(), direction * other.lower());
    double upper = direction * Math.max(direction * limits.upper(), direction * other.upper());
    boolean isMoved = lower != limits.lower() || upper != limits.upper();
    return isMoved ? new Limits(lower, upper, limits.caveats()).with(other.caveats()) : limits;
  }

  private Optional<Limits> onGrid(LifeTargets targets, double p, Confidence confidence) {
    Key key = new Key(targets.population() + Arrays.toString(targets.variables()), p, confidence);
    Optional<Limits> found = known.get(key);
    if (found == null) {
      try {
        found = Optional.of(bounds.percentile(targets, p, confidence));
      } catch (NotEstimableException e) {
        found = Optional.empty();
      }
      known.put(key, found);
    }
    return found;
  }
}
