package io.runout.stats.estimate;

import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Observations;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A location-scale model before it is fitted: a law, a predictor of its location, and the values
 * that are given.
 */
public final class Specification {
  private final LocationScaleLaw law;
  private final Standard standard;
  private final Predictor predictor;
  private final Fixed fixed;
  private final Fixed coefficients;
  private final List<Predictor.Term> free;
  private final Predictor.Term[] offsets;
  private final double[] offsetCoefficients;

  // Each refit of a simulation asks for these many times.
  private final OptionalDouble sigma;
  private final int freeInLine;
  private final int freeThresholds;
  private final Transform widest;
  private volatile @Nullable Specification plain;

  /**
   * Takes fixed values by the names of the law's parameters, of the predictor's terms, or {@code
   * sigma}.
   */
  public Specification(LocationScaleLaw law, Predictor predictor, Fixed fixed) {
    this.law = law;
    this.predictor = predictor;
    this.fixed = fixed;
    standard = law.standard();
    coefficients = law.coefficients(fixed);
    free = predictor.terms().stream().filter(term -> !coefficients.has(term.name())).toList();
    offsets =
        predictor.terms().stream()
            .filter(term -> coefficients.has(term.name()))
            .toArray(Predictor.Term[]::new);
    offsetCoefficients =
        Arrays.stream(offsets).mapToDouble(term -> coefficients.get(term.name())).toArray();
    sigma =
        coefficients.has(LocationScaleLaw.SIGMA)
            ? OptionalDouble.of(coefficients.get(LocationScaleLaw.SIGMA))
            : OptionalDouble.empty();
    if (sigma.isPresent() && !predictor.scatter().isEmpty()) {
      throw new IllegalArgumentException("a scatter that varies cannot be fixed");
    }
    freeInLine = free.size() + (hasFreeSigma() ? Math.max(1, scatterTerms().size()) : 0);
    freeThresholds = (hasFreeLower() ? 1 : 0) + (hasFreeUpper() ? 1 : 0);
    widest = transform(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  LocationScaleLaw law() {
    return law;
  }

  Standard standard() {
    return standard;
  }

  Fixed fixed() {
    return fixed;
  }

  boolean hasVariables() {
    return predictor.hasVariables();
  }

  /** The same law with no variables, and nothing fixed that a variable could change. */
  Specification plain() {
    Specification known = plain;
    if (known == null) {
      known = new Specification(law, Predictor.CONSTANT, Fixed.NONE).holding(widest);
      plain = known;
    }
    return known;
  }

  /** The terms of ln σ; none where that is one number. */
  List<Predictor.Term> scatterTerms() {
    return predictor.scatter();
  }

  /** What the predictor adds to the standardised variate. */
  double shift(double[] variables) {
    ToDoubleFunction<double[]> shift = predictor.shift();
    return shift == null ? 0 : shift.applyAsDouble(variables);
  }

  /** The terms whose coefficients are estimated. */
  List<Predictor.Term> freeTerms() {
    return free;
  }

  /**
   * The names of the first free terms that the conditions of the failures cannot tell apart; none
   * where they tell all apart. A term that stands alone cannot be told from a constant.
   *
   * @param share a term counts as a combination of others if they leave no more of its spread
   */
  public List<String> entangled(Observations data, double share) {
    List<String> ofLocation = Columns.entangled(free, data, share);
    return ofLocation.isEmpty() && !scatterTerms().isEmpty()
        ? Columns.entangled(scatterTerms(), data, share)
        : ofLocation;
  }

  /** What the other terms add to the location. */
  double offset(double[] variables) {
    double sum = 0;
    for (int i = 0; i < offsets.length; i++) {
      sum += offsetCoefficients[i] * offsets[i].value().applyAsDouble(variables);
    }
    return sum;
  }

  boolean hasFreeSigma() {
    return sigma.isEmpty();
  }

  /** The given σ, or another where it is free. */
  double sigmaOr(double estimate) {
    return sigma.orElse(estimate);
  }

  /** How many of the coefficients and σ are free. */
  int freeInLine() {
    return freeInLine;
  }

  boolean hasFreeLower() {
    return !coefficients.has(LocationScaleLaw.THRESHOLD);
  }

  boolean hasFreeUpper() {
    return !coefficients.has(LocationScaleLaw.UPPER_THRESHOLD);
  }

  int freeThresholds() {
    return freeThresholds;
  }

  /** The transform of life, with these values for whichever thresholds are free. */
  Transform transform(double lower, double upper) {
    return Transform.between(
        coefficients.getOr(LocationScaleLaw.THRESHOLD, lower),
        coefficients.getOr(LocationScaleLaw.UPPER_THRESHOLD, upper));
  }

  /** The transform with the widest range that the given thresholds leave. */
  Transform transform() {
    return widest;
  }

  /** The same model with its thresholds held at a transform's. */
  Specification holding(Transform transform) {
    return new Specification(
        law,
        predictor,
        fixed
            .with(LocationScaleLaw.THRESHOLD, transform.lower())
            .with(LocationScaleLaw.UPPER_THRESHOLD, transform.upper()));
  }

  /** The model of a plain sample with a given μ and σ, wherever those are free. */
  LinearModel line(double mu, double sigma, Transform transform) {
    return new LinearModel(
        Design.plain(this),
        free.isEmpty() ? new double[0] : new double[] {mu},
        sigmaOr(sigma),
        transform);
  }

  /** The model, where nothing is free. */
  public LinearModel given() {
    return new LinearModel(Design.plain(this), new double[0], sigma.orElseThrow(), widest);
  }
}
