package io.runout.stats.estimate;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.distribution.Transform;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Predictor;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.RiskSet;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The log-likelihood of every location-scale model at given thresholds, with analytic derivatives
 * in the coordinates of a {@link Standardisation}. A failure contributes its density, a run-out its
 * probability of surviving, and an interval its probability; each is divided by the probability of
 * surviving to its entry age.
 */
public final class Likelihood implements Objective {
  private final Standard standard;
  private final Standardisation standardisation;

  /** The variables of each condition. Its strata are tallied together, however many they are. */
  private final double[][] variables;

  private final RiskSet[] risks;

  /** For each condition, the design's row. */
  private final double[][] rows;

  /** For each condition, the row of the scatter's columns; none where σ is one number. */
  private final double[][] scatterRows;

  /** For each condition, what the predictor adds to the variate. */
  private final double[] shifts;

  /**
   * For each condition in turn, the x of its failures, its run-outs, both ends of each interval,
   * and its entries.
   */
  private final double[] points;

  /** How many specimens were last seen at each point. */
  private final double[] counts;

  private final double failed;
  private double exact;

  /** What puts the densities on the data's own scale. */
  private double jacobian;

  /** The likelihood in coordinates that are centred on the failures. */
  Likelihood(Design design, Transform transform, Observations data) {
    this(design, transform, data, null);
  }

  Likelihood(Standardisation given, Observations data) {
    this(given.design(), given.transform(), data, given);
  }

  private Likelihood(
      Design design, Transform transform, Observations data, @Nullable Standardisation given) {
    standard = design.specification().standard();
    List<Observations> conditions = data.conditions();
    failed = data.failed();
    rows = new double[conditions.size()][];
    variables = new double[rows.length][];
    risks = new RiskSet[rows.length];
    scatterRows = new double[design.scatter().size() == 0 ? 0 : rows.length][];
    shifts = new double[rows.length];
    int size = 0;
    for (int s = 0; s < rows.length; s++) {
      variables[s] = conditions.get(s).strata().get(0).variables();
      risks[s] = Condenser.condense(conditions.get(s).risks());
      size += length(risks[s]);
    }
    points = new double[size];
    counts = new double[size];
    for (int s = 0, at = 0; s < rows.length; at += length(risks[s++])) {
      rows[s] = design.row(variables[s]);
      shifts[s] = design.specification().shift(variables[s]);
      if (scatterRows.length > 0) {
        scatterRows[s] = design.scatter().row(variables[s]);
      }
      read(risks[s], transform, at);
    }
    double[] centre = given != null ? given.centre() : leastSquares(design);
    for (int s = 0, at = 0; s < rows.length; s++) {
      double origin = design.specification().offset(variables[s]) + Columns.dot(centre, rows[s]);
      for (int end = at + length(risks[s]); at < end; at++) {
        points[at] -= origin;
      }
    }
    standardisation =
        given != null ? given : new Standardisation(design, transform, centre, unit());
    for (int i = 0; i < size; i++) {
      points[i] /= standardisation.unit();
    }
    jacobian -= exact * Quick.log(standardisation.unit());
  }

  /** The likelihood of a plain sample in the coordinates (μ − centre) / σ and ln(unit / σ). */
  public static Objective about(LocationScaleLaw law, Sample sample, double centre, double unit) {
    Specification specification = new Specification(law, Predictor.CONSTANT, Fixed.NONE);
    return new Likelihood(
        Standardisation.plain(specification, specification.transform(), centre, unit),
        Observations.of(sample));
  }

  private static int length(RiskSet lives) {
    return lives.sample().rows() + lives.sample().intervals().size() + lives.entries().size();
  }

  private void read(RiskSet lives, Transform transform, int from) {
    Tally failures = lives.sample().failures();
    Tally runouts = lives.sample().runouts();
    int at = from;
    for (int i = 0; i < failures.size(); i++, at++) {
      points[at] = transform.apply(failures.value(i));
      counts[at] = failures.count(i);
      jacobian += counts[at] * transform.logSlope(failures.value(i), points[at]);
    }
    exact += failures.total();
    for (int i = 0; i < runouts.size(); i++, at++) {
      points[at] = transform.apply(runouts.value(i));
      counts[at] = runouts.count(i);
    }
    for (Interval interval : lives.sample().intervals()) {
      points[at++] = transform.apply(interval.lower());
      points[at] = transform.apply(interval.upper());
      counts[at++] = interval.count();
    }
    for (int i = 0; i < lives.entries().size(); i++) {
      points[at++] = transform.apply(lives.entries().value(i));
    }
  }

  /**
   * Takes a failure's transformed life, or the middle of its interval, or the end of one that is
   * open below.
   */
  @FunctionalInterface
  private interface FailureVisitor {
    void visit(int condition, double point, double count);
  }

  private void forEachFailure(FailureVisitor visitor) {
    for (int s = 0, at = 0; s < rows.length; at += risks[s++].entries().size()) {
      Sample sample = risks[s].sample();
      for (int i = 0; i < sample.failures().size(); i++, at++) {
        visitor.visit(s, points[at], counts[at]);
      }
      at += sample.runouts().size();
      for (int i = 0; i < sample.intervals().size(); i++, at += 2) {
        visitor.visit(
            s, Double.isFinite(points[at]) ? points[at] : points[at + 1], counts[at + 1] / 2);
        visitor.visit(s, points[at + 1], counts[at + 1] / 2);
      }
    }
  }

  /** The least-squares coefficients of the failures, which on orthonormal columns are means. */
  private double[] leastSquares(Design design) {
    double[] sums = new double[rows.length];
    forEachFailure((s, point, count) -> sums[s] += count * point);

    double[] centre = new double[design.size()];
    for (int s = 0; s < rows.length; s++) {
      double offsets = risks[s].sample().failed() * design.specification().offset(variables[s]);
      Columns.add(centre, (sums[s] - offsets) / failed, rows[s]);
    }
    return centre;
  }

  /** A unit near σ that keeps even the longest record within a few units of the centre. */
  private double unit() {
    double longest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      longest = counts[i] > 0 && points[i] > longest ? points[i] : longest;
    }
    double unit =
        Math.max(Math.sqrt(squares() / failed), Math.abs(longest) / (2 + Quick.log(1 + failed)));
    return unit > 0 ? unit : 1;
  }

  /** The failures' sum of squares about the centre: in units of x, once there are any. */
  double squares() {
    double[] sum = {0};
    forEachFailure((s, point, count) -> sum[0] += count * point * point);
    return sum[0];
  }

  Standardisation standardisation() {
    return standardisation;
  }

  /** A start at which about as many failures are expected as were seen. */
  double[] start() {
    double[] variates = points;
    if (standardisation.design().specification().hasVariables()) {
      variates = points.clone();
      for (int s = 0, at = 0; s < rows.length; s++) {
        for (int end = at + length(risks[s]); at < end; at++) {
          variates[at] += shifts[s];
        }
      }
    }
    return standardisation.free(standard.startingLocation(variates, counts, failed), 0);
  }

  @Override
  public double value(double[] theta) {
    return expand(theta).value();
  }

  @Override
  public Expansion expand(double[] theta) {
    int columns = standardisation.centre().length;
    double logB = standardisation.size() > columns ? theta[columns] : 0;
    double b = standardisation.b(theta);
    double[] gradient = new double[standardisation.size()];
    double[][] hessian = Expansion.zeros(gradient.length);
    Sums sums = new Sums();
    // Summed with compensation, or a million conditions would drown the last steps of a climb.
    double value = 0;
    double lost = 0;
    // How a condition's a and ln b change with each coordinate.
    double[] slopesOfA = new double[gradient.length];
    double[] slopesOfLogB = new double[gradient.length];
    if (columns < gradient.length) {
      slopesOfLogB[columns] = 1;
    }
    for (int s = 0, at = 0; s < rows.length; s++) {
      double logFactor = 0;
      for (int j = columns + 1; j < gradient.length; j++) {
        slopesOfLogB[j] = scatterRows[s][j - columns];
        logFactor += theta[j] * slopesOfLogB[j];
      }
      double factor = logFactor == 0 ? 1 : Quick.exp(logFactor);
      double a = factor * Columns.dot(rows[s], theta);
      for (int j = 0; j < gradient.length; j++) {
        slopesOfA[j] = j < columns ? factor * rows[s][j] : j > columns ? a * slopesOfLogB[j] : 0;
      }
      Sample sample = risks[s].sample();
      at = add(risks[s], at, a - shifts[s], factor * b, sums);
      double own = sums.value + sample.failures().total() * (logB + logFactor);
      double sum = value + own;
      lost += Double.isFinite(sum) ? own - (sum - value) : 0;
      value = sum;
      sums.value = 0;
      sums.chain(sample.failures().total(), slopesOfA, slopesOfLogB, gradient, hessian);
      // a itself bends along each coordinate of the scatter.
      for (int j = columns + 1; j < gradient.length; j++) {
        for (int k = 0; k <= j; k++) {
          hessian[j][k] -= sums.first * slopesOfLogB[j] * slopesOfA[k];
        }
      }
    }
    for (int j = 0; j < gradient.length; j++) {
      for (int k = 0; k < j; k++) {
        hessian[k][j] = hessian[j][k];
      }
    }
    return new Expansion(value + lost + jacobian, gradient, hessian);
  }

  /**
   * Adds the records of the condition whose points begin at an index, and gives the index after
   * them.
   */
  private int add(RiskSet lives, int from, double a, double b, Sums sums) {
    Sample sample = lives.sample();
    sums.startCondition();
    int at = from;
    for (int end = at + sample.failures().size(); at < end; at++) {
      standard.failure(b * points[at] - a, sums.term);
      sums.add(counts[at], b * points[at]);
    }
    for (int end = at + sample.runouts().size(); at < end; at++) {
      addSurvival(counts[at], b * points[at], a, sums);
    }
    for (int end = at + 2 * sample.intervals().size(); at < end; at += 2) {
      addInterval(counts[at + 1], b * points[at], b * points[at + 1], a, sums);
    }
    for (int i = 0; i < lives.entries().size(); i++, at++) {
      addSurvival(-lives.entries().count(i), b * points[at], a, sums);
    }
    return at;
  }

  private void addSurvival(double count, double w, double a, Sums sums) {
    if (w > Double.NEGATIVE_INFINITY) {
      standard.runout(w - a, sums.term);
      sums.add(count, w);
    }
  }

  private void addInterval(double count, double lower, double upper, double a, Sums sums) {
    double logShare = standard.logBetween(lower - a, upper - a);
    double first = 0;
    double firstW = 0;
    for (int side = -1; side <= 1; side += 2) {
      double w = side < 0 ? lower : upper;
      double ratio = side * Quick.exp(standard.logDensity(w - a) - logShare);
      if (ratio != 0) {
        sums.term[0] = 0;
        sums.term[1] = ratio;
        sums.term[2] = ratio * standard.slope(w - a);
        sums.add(count, w);
        first += ratio;
        firstW += ratio * w;
      }
    }
    sums.value += count * logShare;
    sums.second -= count * first * first;
    sums.secondW -= count * first * firstW;
    sums.secondWw -= count * firstW * firstW;
  }

  /** The sums of the terms and of their derivatives in z, plain and weighted by w = b x. */
  private static final class Sums {
    /** The last record's term, with its first and second derivatives. */
    final double[] term = new double[3];

    // Over one condition.
    double value;
    double first;
    double firstW;
    double second;
    double secondW;
    double secondWw;

    void startCondition() {
      first = 0;
      firstW = 0;
      second = 0;
      secondW = 0;
      secondWw = 0;
    }

    /**
     * Adds the condition to a gradient and to the lower triangle of a Hessian, by the chain rule.
     */
    void chain(double exact, double[] ofA, double[] ofLogB, double[] gradient, double[][] hessian) {
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] += (firstW + exact) * ofLogB[j] - first * ofA[j];
        double alongA = second * ofA[j] - secondW * ofLogB[j];
        double alongLogB = (secondWw + firstW) * ofLogB[j] - secondW * ofA[j];
        double[] row = hessian[j];
        for (int k = 0; k <= j; k++) {
          row[k] += alongA * ofA[k] + alongLogB * ofLogB[k];
        }
      }
    }

    void add(double count, double w) {
      double slope = count * term[1];
      double curvature = count * term[2];
      value += count * term[0];
      first += slope;
      firstW += slope * w;
      second += curvature;
      secondW += curvature * w;
      secondWw += curvature * w * w;
    }
  }
}
