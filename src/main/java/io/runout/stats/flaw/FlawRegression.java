package io.runout.stats.flaw;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.model.Procedure;
import io.runout.stats.rank.Ranks;
import io.runout.stats.sample.Sample;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Least squares on Weibull paper, whose axes are x = ln t and y = ln(−ln R). The criterion is −n/2
 * times the residual sum of squares over the total one, so that it has the size of a
 * log-likelihood.
 */
final class FlawRegression implements Criterion {
  private static final int MOST_POINTS = 100_000;

  private final double[] lives;
  private final double[] variates;
  private final double[] weights;
  private final boolean isVertical;
  private final double points;

  /** The variance of the regressed coordinate about its mean. */
  private final double spread;

  /** The plotted points in ascending order, each with the number of failures that it stands for. */
  private FlawRegression(double[] lives, double[] variates, double[] weights, boolean isVertical) {
    this.lives = lives;
    this.variates = variates;
    this.weights = weights;
    this.isVertical = isVertical;
    double total = 0;
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < lives.length; i++) {
      double offset = (isVertical ? variates[i] : Quick.log(lives[i])) - mean;
      total += weights[i];
      mean += offset * weights[i] / total;
      squares += weights[i] * offset * offset * (1 - weights[i] / total);
    }
    this.points = total;
    this.spread = squares / total;
  }

  static FlawRegression of(Sample sample, Procedure procedure) {
    if (!sample.intervals().isEmpty() || sample.failed() > MOST_POINTS) {
      throw new NotEstimableException(
          sample.intervals().isEmpty()
              ? Message.of("flaw.too-many-points").with("limit", MOST_POINTS)
              : Message.of("flaw.no-ranks"));
    }
    Ranks ranks = new Ranks(sample);
    return new FlawRegression(
        LongStream.range(0, ranks.size()).mapToDouble(ranks::life).toArray(),
        LongStream.range(0, ranks.size())
            .mapToDouble(
                i ->
                    Standard.SMALLEST_EXTREME_VALUE.quantile(
                        ranks.position(i, procedure.positions())))
            .toArray(),
        LongStream.range(0, ranks.size()).mapToDouble(i -> 1).toArray(),
        procedure.direction() == Procedure.Direction.Y_ON_X);
  }

  /** The same on few points, each the middle one of a run. */
  FlawRegression coarse() {
    int[] edges = Coarse.edges(lives.length);
    int[] middles =
        IntStream.range(1, edges.length).map(run -> (edges[run - 1] + edges[run]) / 2).toArray();
    return middles.length == lives.length
        ? this
        : new FlawRegression(
            Arrays.stream(middles).mapToDouble(i -> lives[i]).toArray(),
            Arrays.stream(middles).mapToDouble(i -> variates[i]).toArray(),
            IntStream.range(1, edges.length)
                .mapToDouble(run -> edges[run] - edges[run - 1])
                .toArray(),
            isVertical);
  }

  /** The same points, with their errors measured along the probability axis. */
  FlawRegression vertical() {
    return isVertical ? this : new FlawRegression(lives, variates, weights, true);
  }

  /**
   * Across a gap between two populations a fitted life jumps, so errors in life have cliffs that
   * stop a climb. Errors in probability have none, and lead it most of the way.
   */
  @Override
  public Optional<Criterion> guide() {
    return isVertical ? Optional.empty() : Optional.of(vertical());
  }

  /** The share of the regressed coordinate's variance that a law explains. */
  double rSquared(FlawDistribution law) {
    return 1 + 2 * value(law) / points;
  }

  @Override
  public double value(FlawDistribution law) {
    Contribution contribution = new Contribution(law);
    double sum = law.lowestThreshold() < lives[0] ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < lives.length; i++) {
      double residual =
          isVertical
              ? Quick.log(-contribution.logProbability(lives[i], Contribution.SURVIVED))
                  - variates[i]
              : Quick.log(law.life(variates[i], lives[i], contribution) / lives[i]);
      sum += weights[i] * residual * residual;
    }
    return -sum / (2 * spread);
  }

  @Override
  public Expansion expand(FlawCoordinates coordinates, double[] theta) {
    Residual residual = new Residual(coordinates.law(theta));
    int size = residual.gradient.length;
    double[] gradient = new double[size];
    double[][] hessian = Expansion.zeros(size);
    double sum = residual.law.lowestThreshold() < lives[0] ? 0 : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < lives.length && Double.isFinite(sum); i++) {
      double weight = -weights[i] / spread;
      double value = residual.at(i, weight, hessian);
      sum += weight * value * value / 2;
      for (int a = 0; a < size; a++) {
        gradient[a] += weight * value * residual.gradient[a];
      }
    }
    return coordinates.chain(new Expansion(sum, gradient, hessian), theta);
  }

  /**
   * The sandwich (JᵀJ)⁻¹ JᵀΣJ (JᵀJ)⁻¹, where Σ is the covariance that order statistics have: the
   * cumulative hazards of successive failures differ by independent exponential steps (Rényi,
   * 1953). It uses no residual, so it holds for points that lie exactly on the curve too. It is
   * that of the vertical errors in either direction, as the other has no useful one beside a cliff.
   */
  @Override
  public Optional<double[][]> covariance(FlawCoordinates coordinates, double[] theta) {
    if (!isVertical) {
      return vertical().covariance(coordinates, theta);
    }
    Residual residual = new Residual(coordinates.law(theta));
    int size = residual.gradient.length;
    double[][] normal = Expansion.zeros(size);
    double[][] scatter = Expansion.zeros(size);
    double[] later = new double[size];
    for (int i = lives.length - 1; i >= 0; i--) {
      residual.at(i, 0, normal);
      Contribution.addSquare(normal, weights[i], residual.gradient);
      for (int a = 0; a < size; a++) {
        later[a] += weights[i] * residual.gradient[a] * Quick.exp(-variates[i]);
      }
      double step = Quick.exp(variates[i]) - (i == 0 ? 0 : Quick.exp(variates[i - 1]));
      Contribution.addSquare(scatter, step * step / weights[i], later);
    }
    double[][] meat =
        coordinates.chain(new Expansion(0, new double[size], scatter), theta).hessian();
    return Cholesky.of(
            coordinates.chain(new Expansion(0, new double[size], normal), theta).hessian(), 1)
        .map(
            bread -> {
              double[][] half = Arrays.stream(meat).map(bread::solve).toArray(double[][]::new);
              return IntStream.range(0, half.length)
                  .mapToObj(
                      a -> bread.solve(Arrays.stream(half).mapToDouble(row -> row[a]).toArray()))
                  .toArray(double[][]::new);
            });
  }

  /** One point's residual, fitted less plotted, with its derivatives in the natural variables. */
  private final class Residual {
    private final FlawDistribution law;
    private final Contribution contribution;
    private final double[] gradient;
    private final double[] scratch;
    private final double[] mixed;
    private final double[][] own;

    Residual(FlawDistribution law) {
      this.law = law;
      contribution = new Contribution(law);
      gradient = new double[Contribution.variables(law)];
      scratch = new double[gradient.length];
      mixed = new double[gradient.length];
      own = Expansion.zeros(gradient.length);
    }

    /**
     * Gives the residual r, sets its gradient, and adds a multiple of the Hessian of r²/2 to a
     * lower triangle.
     */
    double at(int point, double multiple, double[][] hessian) {
      double value =
          isVertical ? inProbability(point, multiple, hessian) : inLife(point, multiple, hessian);
      // Both are logarithms, whose curvature adds −r times the squared gradient.
      Contribution.addSquare(hessian, multiple * (1 - value), gradient);
      return value;
    }

    private double inProbability(int point, double multiple, double[][] hessian) {
      double logSurvival = contribution.logProbability(lives[point], Contribution.SURVIVED);
      double value = Quick.log(-logSurvival) - variates[point];
      contribution.differentiate(gradient, multiple * value / logSurvival, hessian, scratch);
      for (int a = 0; a < gradient.length; a++) {
        gradient[a] /= logSurvival;
      }
      return value;
    }

    /**
     * The fitted life solves ln R = constant, and is differentiated implicitly. A step in time is a
     * step back in every threshold.
     */
    private double inLife(int point, double multiple, double[][] hessian) {
      double life = law.life(variates[point], lives[point], contribution);
      double value = Quick.log(life / lives[point]);
      contribution.logProbability(life, Contribution.SURVIVED);
      for (double[] row : own) {
        Arrays.fill(row, 0);
      }
      contribution.differentiate(gradient, 1, own, scratch);
      double hazard = contribution.hazard();
      double bend = 0;
      Arrays.fill(mixed, 0);
      for (int i = 0; i < law.size(); i++) {
        int at = Contribution.EACH * i + Contribution.THRESHOLD;
        for (int a = 0; a < mixed.length; a++) {
          mixed[a] -= own[Math.max(a, at)][Math.min(a, at)] / hazard;
        }
      }
      for (int i = 0; i < law.size(); i++) {
        bend -= mixed[Contribution.EACH * i + Contribution.THRESHOLD] / hazard;
      }
      double perHazard = 1 / (hazard * life);
      double factor = multiple * value * perHazard;
      for (int a = 0; a < mixed.length; a++) {
        for (int b = 0; b <= a; b++) {
          hessian[a][b] +=
              factor
                  * (own[a][b]
                      + mixed[a] * gradient[b]
                      + gradient[a] * (mixed[b] + bend * gradient[b]));
        }
      }
      for (int a = 0; a < gradient.length; a++) {
        gradient[a] *= perHazard;
      }
      return value;
    }
  }
}
