package io.runout.stats.curve;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.KnownScatter;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.estimate.LinearModel;
import io.runout.stats.estimate.LocationScaleFitter;
import io.runout.stats.estimate.Specification;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Predictor;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Log life as a straight line (Basquin, Coffin–Manson) or a parabola in x = ln load − centre. */
public final class Polynomial implements Curve, Fitter {
  public static final String CURVATURE = "curvature";

  /** The load at which the median life is one cycle, or one reversal. */
  public static final String COEFFICIENT = "coefficient";

  private final Standard standard;
  private final boolean isParabola;
  private final double centre;
  private final double middle;
  private final Specification specification;
  private final Fitter likelihood;

  /**
   * The curve for some data, or a {@link NotEstimableException} where they have too few loads.
   *
   * @param fixed in natural logs. With a {@link #COEFFICIENT}, the intercept is the median's at
   *     that load.
   */
  public Polynomial(LocationScaleLaw law, boolean isParabola, Fixed fixed, Observations data) {
    List<String> terms =
        List.of(Predictor.INTERCEPT, SLOPE, CURVATURE).subList(0, isParabola ? 3 : 2);
    int free = (int) terms.stream().filter(term -> !fixed.has(term)).count();
    Curve.requireLevels(data, Math.max(free, fixed.has(LocationScaleLaw.SIGMA) ? 0 : 1));
    this.isParabola = isParabola;
    standard = law.standard();
    middle = Spread.of(Curve.loads(data).map(Quick::log)).mean();
    // A given coefficient holds only about the load for which it is stated.
    double origin =
        fixed.has(Predictor.INTERCEPT) || (isParabola && fixed.has(SLOPE))
            ? Quick.log(fixed.getOr(COEFFICIENT, 1))
            : middle;
    centre = origin;
    Predictor line = Predictor.CONSTANT.plus(SLOPE, load -> Quick.log(load[0]) - origin);
    if (isParabola) {
      line = line.plus(CURVATURE, load -> StrictMath.pow(Quick.log(load[0]) - origin, 2));
    } else if (fixed.has(COEFFICIENT) && !standard.isSymmetric()) {
      double median = standard.quantile(0.5);
      line = line.shifted(load -> median);
    }
    specification = new Specification(law, line, fixed);
    likelihood = new LocationScaleFitter(specification, Procedure.MAXIMUM_LIKELIHOOD);
  }

  @Override
  public Standard standard() {
    return standard;
  }

  @Override
  public Fitter fitter() {
    return this;
  }

  public LeastSquares leastSquares(Observations data) {
    return new LeastSquares(specification, data);
  }

  /**
   * Under a straight line, a run-out far below the failures has a probability of 1 and changes
   * nothing. A parabola may arch over and predict ever shorter lives down there, so such a run-out
   * would bend it or narrow its bounds for no physical reason. It is left out of the fit's data if
   * it lies further below the failures than their loads span, or below the peak.
   */
  @Override
  public Fit fit(Observations data) {
    Tally failed = data.failures().loads();
    if (!isParabola || failed.size() < 2 || data.loads().min() == failed.min()) {
      return climb(data).orElseThrow(LeastSquares::noScatter);
    }
    double peak =
        climb(from(failed.min(), data))
            .map(Fit::model)
            .filter(model -> curvature(model) < 0)
            .map(this::turningLoad)
            .filter(load -> load < failed.min())
            .orElse(0.0);
    return climb(from(Math.max(peak, failed.min() * (failed.min() / failed.max())), data))
        .orElseThrow(LeastSquares::noScatter);
  }

  private static Observations from(double load, Observations data) {
    return data.where(stratum -> stratum.variables()[0] >= load);
  }

  private Optional<Fit> climb(Observations data) {
    try {
      return Optional.of(likelihood.fit(data))
          .filter(fit -> sigma(fit.model()) > LeastSquares.LEAST_SIGMA);
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }

  @Override
  public Estimate refit(Observations data, Fit parent) {
    return likelihood.refit(data, parent);
  }

  @Override
  public Regularity regularity() {
    return Regularity.LOCATION_SCALE;
  }

  @Override
  public Optional<KnownScatter> knownScatter(Observations data) {
    return likelihood.knownScatter(data);
  }

  @Override
  public Map<String, Target> parameters() {
    Map<String, Target> parameters = new HashMap<>();
    parameters.put(Predictor.INTERCEPT, Target.linear(model -> location(model, 1) / LN_10));
    parameters.put(
        SLOPE, Target.linear(model -> model.parameter(SLOPE) - 2 * curvature(model) * centre));
    parameters.put(CURVATURE, Target.linear(model -> curvature(model) * LN_10));
    parameters.putAll(scatter());
    return parameters;
  }

  /** σ in decimal logs, and the Weibull shape that it stands for. */
  public static Map<String, Target> scatter() {
    return Map.of(
        LocationScaleLaw.SIGMA,
        new Target(model -> Quick.log(sigma(model)), log -> Quick.exp(log) / LN_10),
        "shape",
        new Target(model -> -Quick.log(sigma(model)), Quick::exp));
  }

  @Override
  public double logLife(LifeModel model, double share, double load) {
    return location(model, load) + sigma(model) * standard.quantile(share);
  }

  @Override
  public double logStrength(LifeModel model, double share, double life) {
    double excess = logLife(model, share, Quick.exp(centre)) - Quick.log(life);
    double slope = model.parameter(SLOPE);
    // The root on the falling branch, in the form that also holds for a straight line.
    double divisor = Math.sqrt(slope * slope - 4 * curvature(model) * excess) - slope;
    return divisor == 0 ? Double.NaN : centre + 2 * excess / divisor;
  }

  @Override
  public CurveBounds bounds(Fit fit, Bounds method) {
    return new PolynomialBounds(new CurveFit(this, fit), method);
  }

  @Override
  public Optional<Message> objection(LifeModel model, double load) {
    return !isParabola || slope(model, Quick.log(load)) < 0
        ? Optional.empty()
        : Optional.of(Message.of("curve.beyond-turn"));
  }

  /** The slope of log life against log load, amid the failures. */
  public double middleSlope(LifeModel model) {
    return slope(model, middle);
  }

  private double slope(LifeModel model, double logLoad) {
    return model.parameter(SLOPE) + 2 * curvature(model) * (logLoad - centre);
  }

  /** The load at which a parabola turns; NaN for a straight line. */
  public double turningLoad(LifeModel model) {
    return isParabola
        ? Quick.exp(centre - model.parameter(SLOPE) / (2 * curvature(model)))
        : Double.NaN;
  }

  private double curvature(LifeModel model) {
    return isParabola ? model.parameter(CURVATURE) : 0;
  }

  private static double location(LifeModel model, double load) {
    return ((LinearModel) model).location(new double[] {load});
  }

  private static double sigma(LifeModel model) {
    return model.parameter(LocationScaleLaw.SIGMA);
  }
}
