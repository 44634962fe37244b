package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.LifeTargets;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Transform;
import io.runout.stats.goodness.Screening;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Spread;
import io.runout.stats.tolerance.ToleranceFactor;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * The least-squares fit of a normal model to specimens that all failed, with its exact bounds. σ
 * has the residuals' degrees of freedom.
 */
public final class LeastSquares implements Bounds {
  /** Scatter below this share of the life is rounding. */
  public static final double LEAST_SIGMA = 1e-9;

  private final Observations data;
  private final Design design;
  private final Transform transform;
  private final double[] coefficients;
  private final double squares;

  public LeastSquares(Specification specification, Observations data) {
    this.data = data;
    design = Design.of(specification, data);
    transform = specification.transform();
    Likelihood centred = new Likelihood(design, transform, data);
    coefficients = centred.standardisation().centre();
    squares = centred.squares() * StrictMath.pow(centred.standardisation().unit(), 2);
  }

  /** The line, with the root mean square of its residuals as σ. */
  public LinearModel line() {
    return new LinearModel(design, coefficients, Math.sqrt(squares / data.size()), transform);
  }

  public static NotEstimableException noScatter() {
    return new NotEstimableException(Message.of("fit.no-scatter-about-curve"));
  }

  /** The estimate with its covariance. */
  public Fit fit() {
    Estimate estimate = estimate();
    double logLikelihood = GeneralLikelihood.of(estimate.model(), data);
    double explained =
        1 - squares / Spread.of(data.pooled().failures().map(transform::apply)).squares();
    return new Fit(data, estimate, logLikelihood, Map.of("r-squared", explained), List.of());
  }

  private Estimate estimate() {
    int size = design.size();
    double[][] covariance = new double[size + 1][size + 1];
    for (int i = 0; i <= size; i++) {
      covariance[i][i] = i < size ? 1 / data.size() : 1 / (2 * freedom());
    }
    return new Estimate(
        new double[size + 1],
        covariance,
        new Standardisation(design, transform, coefficients, sigma())::model,
        null);
  }

  private double sigma() {
    double sigma = Math.sqrt(squares / freedom());
    if (!(freedom() > 0 && sigma > LEAST_SIGMA)) {
      throw noScatter();
    }
    return sigma;
  }

  /** The residuals' degrees of freedom. */
  private double freedom() {
    return data.size() - design.size();
  }

  /** The variance of the fitted location, in units of σ². */
  private double leverage(double[] variables) {
    double[] row = design.row(variables);
    return Columns.dot(row, row) / data.size();
  }

  /** The Working–Hotelling band, which holds the whole median curve at once. It is two-sided. */
  public Limits band(double[] variables, double confidence) {
    int size = design.size();
    double reach =
        sigma()
            * Math.sqrt(
                size
                    * new FDistribution(null, size, freedom(), 1e-12)
                        .inverseCumulativeProbability(confidence)
                    * leverage(variables));
    double location = line().location(variables);
    return new Limits(transform.inverse(location - reach), transform.inverse(location + reach));
  }

  /**
   * The F test of the levels' mean residuals against the scatter within the levels.
   *
   * @param levels the specimens of each nominal load
   */
  public Screening lackOfFit(List<Observations> levels) {
    double between = levels.size() - design.size();
    double within = data.size() - levels.size();
    if (within < 1) {
      throw new NotEstimableException(Message.of("fit.no-level-repeated"));
    }
    if (between < 1) {
      throw new NotEstimableException(
          Message.of("fit.too-few-levels").with("least", design.size() + 1));
    }
    LinearModel line = line();
    double misfit = 0;
    double scatter = 0;
    for (Observations level : levels) {
      double residuals =
          level.rows().stream()
              .mapToDouble(
                  row ->
                      row.count() * (transform.apply(row.lower()) - line.location(row.variables())))
              .sum();
      misfit += residuals * residuals / level.size();
      scatter += Spread.of(level.pooled().failures().map(transform::apply)).squares();
    }
    if (scatter == 0) {
      throw new NotEstimableException(Message.of("fit.equal-lives"));
    }
    return Screening.ofVarianceRatio(misfit / between / (scatter / within), between, within);
  }

  /** Student's t interval, which is exact for a linear function of the coefficients. */
  @Override
  public Limits limits(Target target, Confidence confidence) {
    Estimate estimate = estimate();
    double reach =
        ToleranceFactor.of(1, freedom(), 0.5, 1 - confidence.tail())
            * estimate.se(target.working());
    return target.limits(
        confidence, side -> target.working().applyAsDouble(estimate.model()) + side * reach);
  }

  /** From the non-central t distribution, which for the median gives the usual t interval. */
  @Override
  public Limits percentile(LifeTargets targets, double p, Confidence confidence) {
    double location = line().location(targets.variables());
    double size = 1 / leverage(targets.variables());
    return targets
        .percentile(p)
        .limits(
            confidence,
            side ->
                location
                    - sigma()
                        * ToleranceFactor.of(
                            size,
                            freedom(),
                            p,
                            side < 0 ? 1 - confidence.tail() : confidence.tail()));
  }

  /** The chi-square interval for a target whose working scale is ln σ. */
  public Limits sigmaLimits(Target target, Confidence confidence) {
    ChiSquaredDistribution law = new ChiSquaredDistribution(null, freedom(), 1e-14);
    return target.limits(
        confidence,
        side ->
            Quick.log(
                    squares
                        / law.inverseCumulativeProbability(
                            side < 0 ? 1 - confidence.tail() : confidence.tail()))
                / 2);
  }
}
