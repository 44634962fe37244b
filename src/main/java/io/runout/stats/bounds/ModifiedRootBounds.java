package io.runout.stats.bounds;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.resample.Experiment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from Barndorff-Nielsen's modified signed root r* = r + ln(u / r) / r, which is close to
 * standard normal even on a few failures. r is the signed root of the likelihood ratio, and u the
 * distance to the estimate in the {@link CanonicalParameter}, scaled by the information. Where the
 * test may have been stopped in two ways, the wider bound counts.
 */
public final class ModifiedRootBounds implements Bounds {
  /** r* is singular at r = 0, so between these roots on either side it is interpolated. */
  private static final double NEAR = 0.25;

  /** After a step in r this short, the next would be far shorter. */
  private static final double SETTLED = 1e-3;

  /** A bound that needs a root so far beyond z is open-ended. */
  private static final double FARTHEST = 8;

  private static final int MOST_STEPS = 30;

  /** Readings of the stop whose r* lie so far apart give bounds that have little in common. */
  private static final double DECISIVE = 1;

  private static final Caveat AMBIGUOUS =
      new Caveat("ambiguous-stop", Message.of("bounds.ambiguous-stop"));

  static final Caveat UNMODIFIED =
      new Caveat("approximate-bounds", Message.of("bounds.unmodified"));

  private final Estimate estimate;
  private final boolean isIrregular;
  private final List<CanonicalParameter> readings;
  private final double logInformation;

  /**
   * A point of the profile.
   *
   * @param root r, which like {@code modified}, r*, is positive towards the bound that is sought
   * @param gap how much higher r* is under another reading of the stop
   */
  private record Step(ProfileBranch.Point point, double root, double modified, double gap) {}

  /**
   * Takes an estimate that is the maximum of its likelihood.
   *
   * @param isIrregular whether the theory behind r* may fail for the model. It may then widen a
   *     likelihood-ratio bound, but not narrow it.
   */
  public ModifiedRootBounds(Estimate estimate, Experiment experiment, boolean isIrregular) {
    this.estimate = estimate;
    this.isIrregular = isIrregular;
    readings = CanonicalParameter.of(estimate, experiment, isIrregular);
    logInformation =
        Cholesky.of(estimate.covariance(), 1)
            .map(factor -> -factor.logDeterminant())
            .orElse(Double.NaN);
  }

  @Override
  public Limits limits(Target target, Confidence confidence) {
    double z = -Standard.NORMAL.quantile(confidence.tail());
    Profile profile = new Profile(estimate, target);
    List<Caveat> caveats = new ArrayList<>();
    return target
        .limits(
            confidence,
            side -> {
              if (!profile.varies()) {
                return profile.bound((int) side, z);
              }
              double found = solve(profile, (int) side, z, caveats);
              if (!Double.isNaN(found)) {
                return found;
              }
              double plain = profile.bound((int) side, z);
              if (Double.isFinite(plain)) {
                caveats.add(UNMODIFIED);
              }
              return plain;
            })
        .with(caveats);
  }

  /** Finds r* = z by the secant method in r. It gives NaN where r* is not defined on the way. */
  private double solve(Profile profile, int side, double z, List<Caveat> caveats) {
    Step last = null;
    double aim = Math.max(z, NEAR);
    for (int count = 0; count < MOST_STEPS && aim < z + FARTHEST; count++) {
      ProfileBranch.End end = follow(profile, side, aim, last);
      if (end.point() == null) {
        return aim > 0 && end.bound() == Double.POSITIVE_INFINITY ? side * end.bound() : Double.NaN;
      }
      Step step = step(profile, side, aim, end.point());
      if (Double.isNaN(step.modified())) {
        return Double.NaN;
      }
      if (count == 0 && step.gap() > DECISIVE) {
        caveats.add(AMBIGUOUS);
      }
      aim = step.root() + (z - step.modified()) / rate(last, step);
      if (isIrregular && aim <= z && (last != null || step.modified() >= step.root())) {
        return profile.bound(side, z, step.root() > 0 ? step.point() : null);
      }
      if (Math.abs(aim - step.root()) < (last == null ? SETTLED / 10 : SETTLED)) {
        double value = Math.signum(aim) * step.point().valueAt(Math.abs(aim));
        return side * Math.max(value, profile.onRivals(side, aim));
      }
      last = step;
      if (Math.abs(aim) < NEAR) {
        Optional<Step> below = near(profile, side, -NEAR);
        Optional<Step> above = near(profile, side, NEAR);
        if (below.isEmpty() || above.isEmpty()) {
          return Double.NaN;
        }
        if (below.get().modified() <= z && z <= above.get().modified()) {
          return side * interpolate(side * profile.centre(), below.get(), above.get(), z);
        }
        last = z < below.get().modified() ? below.get() : above.get();
        aim = last.root() + z - last.modified();
      }
    }
    return aim < z + FARTHEST ? Double.NaN : side * Double.POSITIVE_INFINITY;
  }

  /** How fast r* rises with r. */
  private static double rate(@Nullable Step last, Step step) {
    double rate =
        last == null ? 1 : (step.modified() - last.modified()) / (step.root() - last.root());
    return Double.isNaN(rate) ? 1 : Math.max(0.2, Math.min(5, rate));
  }

  /** Any point of the profile near the aim will do, and the nearer the shorter the step to it. */
  private static ProfileBranch.End follow(
      Profile profile, int side, double aim, @Nullable Step last) {
    double tolerance =
        0.1
            * Math.min(
                Math.abs(aim), last == null ? 1 : Math.max(SETTLED, Math.abs(aim - last.root())));
    return profile.follow(
        aim > 0 ? side : -side,
        Math.abs(aim),
        tolerance,
        last != null && last.root() * aim > 0 ? last.point() : null);
  }

  private Optional<Step> near(Profile profile, int side, double root) {
    return Optional.ofNullable(follow(profile, side, root, null).point())
        .map(point -> step(profile, side, root, point))
        .filter(step -> !Double.isNaN(step.modified()));
  }

  /**
   * r is linear in r* between the two points, and the quantity quadratic in r through them and the
   * estimate.
   */
  private static double interpolate(double centre, Step below, Step above, double z) {
    double share = (z - below.modified()) / (above.modified() - below.modified());
    double root = below.root() + share * (above.root() - below.root());
    double slopeBelow = (-below.point().value() - centre) / below.root();
    double slopeAbove = (above.point().value() - centre) / above.root();
    return centre + root * (slopeBelow + share * (slopeAbove - slopeBelow));
  }

  /** r* at a point of the profile, which lies on the side of the bound if the aim is positive. */
  private Step step(Profile profile, int side, double aim, ProfileBranch.Point point) {
    double root = Math.copySign(point.root(), aim);
    double[] theta = point.theta();
    double[] normal = Differences.gradient(profile.outward(aim > 0 ? side : -side, theta), theta);
    // The penalty that holds the point acts along the normal alone, so it drops out of this
    // product.
    double logAlong =
        Cholesky.of(point.optimum().expansion().hessian(), -1)
            .filter(factor -> point.optimum().isInterior())
            .map(factor -> factor.logDeterminant() + Quick.log(factor.inverseForm(normal)))
            .orElse(Double.NaN);
    double modified = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (CanonicalParameter reading : readings) {
      double u = -reading.departure(theta, normal) * Quick.exp((logInformation - logAlong) / 2);
      double own = root + Quick.log(u / point.root()) / root;
      modified = Math.min(modified, own);
      highest = Math.max(highest, own);
    }
    return new Step(
        point, root, Double.isFinite(modified) ? modified : Double.NaN, highest - modified);
  }
}
