package io.runout.stats.flaw;

import io.runout.stats.Quick;
import io.runout.stats.law.Weibull;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates for the free parameters, scaled to one law, their centre: ln shape; ln scale and the
 * threshold in units of the population's own spread; and the log-odds of each free weight against
 * the first. Far out a threshold moves geometrically, as the scale and the shape then do.
 */
final class FlawCoordinates {
  /**
   * The horizons: of ln scale beyond the data, of the log-odds, and of a threshold below the data
   * in multiples of the latest record.
   */
  private static final double SCALE_HORIZON = 50;

  private static final double ODDS_HORIZON = 18;
  private static final double THRESHOLD_HORIZON = 1e3;

  private final Constraints constraints;
  private final FlawDistribution centre;

  /** For each coordinate, the index of its natural variable (see {@link Contribution}). */
  private final int[] variables;

  /** The index of the first weight among the natural variables. */
  private final int weightsFrom;

  /** The kind of specimen against which the odds of the others are taken. */
  private final int baseKind;

  FlawCoordinates(Constraints constraints, FlawDistribution centre) {
    this.constraints = constraints;
    this.centre = centre;
    FlawDistribution given = constraints.given();
    weightsFrom = Contribution.EACH * given.size();
    int base = 0;
    while (base < given.kinds() && !Double.isNaN(given.weight(base))) {
      base++;
    }
    baseKind = base;
    variables =
        IntStream.range(0, Contribution.variables(given))
            .filter(
                at ->
                    at < weightsFrom
                        ? Double.isNaN(parameter(given, at))
                        : at - weightsFrom > baseKind
                            && Double.isNaN(given.weight(at - weightsFrom)))
            .toArray();
  }

  int size() {
    return variables.length;
  }

  /** The population that a coordinate belongs to. */
  int population(int coordinate) {
    int at = variables[coordinate];
    return at < weightsFrom ? at / Contribution.EACH : at - weightsFrom;
  }

  /**
   * Which of a population's variables a coordinate is; {@link Contribution#EACH} for its weight.
   */
  int role(int coordinate) {
    return variables[coordinate] < weightsFrom
        ? variables[coordinate] % Contribution.EACH
        : Contribution.EACH;
  }

  FlawDistribution law(double[] theta) {
    double[] values = new double[weightsFrom];
    double[] odds = new double[centre.kinds()];
    Arrays.fill(odds, 1);
    for (int c = 0; c < theta.length; c++) {
      int i = population(c);
      switch (role(c)) {
        case Contribution.SHAPE -> values[variables[c]] = Quick.exp(theta[c]);
        case Contribution.SCALE ->
            values[variables[c]] = centre.population(i).scale() * Quick.exp(theta[c] * spread(i));
        case Contribution.THRESHOLD ->
            values[variables[c]] = centre.population(i).threshold() + width(i) * sinh(theta[c]);
        default -> odds[i] = Quick.exp(theta[c]);
      }
    }
    Weibull[] populations = new Weibull[centre.size()];
    for (int i = 0; i < populations.length; i++) {
      populations[i] =
          new Weibull(
              values[Contribution.EACH * i + Contribution.SHAPE],
              values[Contribution.EACH * i + Contribution.SCALE],
              values[Contribution.EACH * i + Contribution.THRESHOLD]);
    }
    return constraints.impose(populations, odds);
  }

  /** The inverse of {@link #law}. */
  double[] theta(FlawDistribution law) {
    double[] theta = new double[size()];
    for (int c = 0; c < theta.length; c++) {
      theta[c] =
          coordinate(
              c,
              role(c) == Contribution.EACH
                  ? law.weight(population(c)) / law.weight(baseKind)
                  : parameter(law, variables[c]));
    }
    return theta;
  }

  List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (int c = 0; c < size(); c++) {
      int i = population(c);
      double least = constraints.leastShapes()[i];
      double most = constraints.mostShapes()[i];
      ranges.add(
          switch (role(c)) {
            case Contribution.SHAPE ->
                new Range(
                    Quick.log(least),
                    Quick.log(most),
                    least == Constraints.FLATTEST,
                    most == Constraints.STEEPEST);
            case Contribution.SCALE ->
                new Range(
                    coordinate(c, constraints.first() * Quick.exp(-SCALE_HORIZON)),
                    coordinate(c, constraints.longest() * Quick.exp(SCALE_HORIZON)),
                    true,
                    true);
            case Contribution.THRESHOLD ->
                new Range(
                    coordinate(c, -THRESHOLD_HORIZON * constraints.longest()),
                    coordinate(c, constraints.ceilings()[i]) - 1e-7,
                    true,
                    false);
            default -> new Range(-ODDS_HORIZON, ODDS_HORIZON, true, true);
          });
    }
    return ranges;
  }

  /**
   * Turns an expansion in the natural variables, with the lower triangle of its Hessian, into one
   * in these coordinates.
   */
  Expansion chain(Expansion natural, double[] theta) {
    int size = theta.length;
    double[] slopes = natural.gradient();
    double[][] jacobian = new double[size][slopes.length];
    double[][] hessian = Expansion.zeros(size);
    double[] shares = shares(theta);
    double allWeights = 0;
    for (int kind = 0; kind < shares.length; kind++) {
      allWeights += shares[kind] > 0 ? slopes[weightsFrom + kind] : 0;
    }
    for (int c = 0; c < size; c++) {
      int i = population(c);
      switch (role(c)) {
        case Contribution.SHAPE -> jacobian[c][variables[c]] = 1;
        case Contribution.SCALE -> jacobian[c][variables[c]] = spread(i);
        case Contribution.THRESHOLD -> {
          double sinh = sinh(theta[c]);
          jacobian[c][variables[c]] = width(i) * Math.sqrt(1 + sinh * sinh);
          hessian[c][c] = slopes[variables[c]] * width(i) * sinh;
        }
        default -> {
          for (int kind = 0; kind < shares.length; kind++) {
            jacobian[c][weightsFrom + kind] =
                shares[kind] > 0 ? (kind == i ? 1 : 0) - shares[i] : 0;
          }
          for (int d = 0; d <= c; d++) {
            hessian[c][d] =
                role(d) == Contribution.EACH
                    ? -allWeights * shares[i] * ((d == c ? 1 : 0) - shares[population(d)])
                    : 0;
          }
        }
      }
    }
    double[] gradient = new double[size];
    for (int c = 0; c < size; c++) {
      for (int a = 0; a < slopes.length; a++) {
        if (jacobian[c][a] != 0) {
          gradient[c] += jacobian[c][a] * slopes[a];
          addRow(hessian[c], c, jacobian, natural.hessian(), a);
        }
      }
      for (int d = 0; d < c; d++) {
        hessian[d][c] = hessian[c][d];
      }
    }
    return new Expansion(natural.value(), gradient, hessian);
  }

  /** Adds what natural variable a brings to row c of JHJᵀ, up to its diagonal. */
  private void addRow(double[] row, int c, double[][] jacobian, double[][] natural, int a) {
    for (int d = 0; d <= c; d++) {
      boolean isWeight = variables[d] >= weightsFrom;
      for (int b = isWeight ? weightsFrom : variables[d];
          b < (isWeight ? natural.length : variables[d] + 1);
          b++) {
        row[d] += jacobian[c][a] * natural[Math.max(a, b)][Math.min(a, b)] * jacobian[d][b];
      }
    }
  }

  /** Each free weight's share of them all; 0 for a fixed one. */
  private double[] shares(double[] theta) {
    double[] shares = new double[centre.kinds()];
    double total = 0;
    for (int c = 0; c < theta.length; c++) {
      if (role(c) == Contribution.EACH) {
        shares[baseKind] = 1;
        shares[population(c)] = Quick.exp(theta[c]);
        total += shares[population(c)];
      }
    }
    for (int kind = 0; kind < shares.length; kind++) {
      shares[kind] /= 1 + total;
    }
    return shares;
  }

  private double coordinate(int c, double value) {
    int i = population(c);
    if (role(c) == Contribution.THRESHOLD) {
      double offset = (value - centre.population(i).threshold()) / width(i);
      return Math.signum(offset) * Quick.log(Math.abs(offset) + Math.sqrt(1 + offset * offset));
    }
    return role(c) == Contribution.SCALE
        ? Quick.log(value / centre.population(i).scale()) / spread(i)
        : Quick.log(value);
  }

  /** A population's spread, relative to its scale. */
  private double spread(int population) {
    return Math.min(1, 1 / centre.population(population).shape());
  }

  /** The same in time, but no more than the span of the data. */
  private double width(int population) {
    return Math.min(
        centre.population(population).scale() * spread(population), constraints.longest());
  }

  private static double sinh(double x) {
    double exp = Quick.exp(x);
    return (exp - 1 / exp) / 2;
  }

  private static double parameter(FlawDistribution law, int variable) {
    Weibull own = law.population(variable / Contribution.EACH);
    return switch (variable % Contribution.EACH) {
      case Contribution.SHAPE -> own.shape();
      case Contribution.SCALE -> own.scale();
      default -> own.threshold();
    };
  }
}
