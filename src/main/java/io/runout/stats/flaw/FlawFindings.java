package io.runout.stats.flaw;

import io.runout.message.Digits;
import io.runout.stats.NotEstimableException;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a search says about the populations: the estimate and its rivals, or why there is none.
 *
 * @param optima named, and best first
 */
record FlawFindings(
    List<LocalOptimum> optima, FlawSearch search, List<String> names, boolean byLikelihood) {
  /**
   * Half the 95% point of chi-square with one degree of freedom: a maximum no further down cannot
   * be told from the best.
   */
  static final double CLOSE = 1.92;

  /**
   * The best interior maximum, unless a simpler model on the border does as well.
   *
   * @param advice what to add to the reason where there is none
   */
  LocalOptimum best(String advice) {
    Optional<LocalOptimum> proper = optima.stream().filter(LocalOptimum::isProper).findFirst();
    Optional<LocalOptimum> simpler = optima.stream().filter(LocalOptimum::isSimpler).findFirst();
    if (proper.isPresent()
        && (simpler.isEmpty() || proper.get().value() > simpler.get().value() + 1e-7)) {
      return proper.get();
    }
    if (optima.isEmpty()) {
      throw new NotEstimableException(
          "No law of this model can give these data. Check the fixed values and their units.");
    }
    throw new NotEstimableException(
        reason(proper.isPresent() ? simpler.orElseThrow() : optima.get(0), simpler.isPresent())
            + advice);
  }

  private String reason(LocalOptimum top, boolean hasSimpler) {
    String best = byLikelihood ? "The likelihood is highest" : "The sum of squares is least";
    String simpler =
        names.size() > 2
            ? "fewer populations"
            : search.constraints().hasFreeThreshold() ? "'weibull-3p'" : "'weibull'";
    return switch (top.nature()) {
      case FEWER ->
          "Under this model the data support "
              + (names.size() > 2
                  ? "fewer than " + names.size() + " populations"
                  : "only one population")
              + ". "
              + best
              + " where one of them causes no failure or is the same as another. Use "
              + simpler
              + ", or fix the parameters that are known from elsewhere.";
      case CONCURRENT ->
          best
              + " where every specimen holds "
              + names.get(1)
              + " too, so its fraction has no interior optimum. Use 'concurrent"
              + (search.constraints().hasFreeThreshold() ? "-3p'." : "'.");
      case STEEP -> steep(top, hasSimpler, simpler);
      case THRESHOLD ->
          "The thresholds have no interior optimum: one runs into a failure, or away from the data. Use the model without '-3p', or fix the thresholds.";
      case PROPER, LOST ->
          "The "
              + (byLikelihood ? "likelihood" : "sum of squares")
              + " has no interior optimum, so the data do not determine these populations. Use "
              + simpler
              + ", or fix a parameter.";
    };
  }

  private String steep(LocalOptimum top, boolean hasSimpler, String simpler) {
    int steepest = steepest(top.law());
    double limit = search.constraints().mostShapes()[steepest];
    if (limit == Constraints.STEEPEST) {
      return "The shape of population "
          + names.get(steepest)
          + " grows without limit"
          + (search.constraints().hasFreeThreshold(steepest)
              ? " as its threshold falls. Use the model without '-3p', or fix that threshold."
              : ", as its failures lie at one time. Fix that shape, or count those failures under another mode.");
    }
    return "There is no interior optimum with every shape below "
        + Digits.rounded(limit, 3)
        + ": a population collapses on a few close values"
        + (hasSimpler
            ? ", and but for those the data support "
                + (names.size() > 2 ? "fewer populations" : "only one population")
            : "")
        + ". Use "
        + simpler
        + ", or raise 'max-shape' if so little scatter is plausible.";
  }

  int steepest(FlawDistribution law) {
    Constraints constraints = search.constraints();
    return IntStream.range(0, law.size())
        .filter(i -> Double.isNaN(constraints.given().population(i).shape()))
        .boxed()
        .max(
            Comparator.comparingDouble(
                i -> law.population(i).shape() / constraints.mostShapes()[i]))
        .orElseThrow();
  }

  /**
   * The likelihood around the best optimum. Where thresholds are free and one population fewer fits
   * about as well, the spare one may sit on any failure, and no profile can be followed. The
   * surface then says so at once.
   */
  Estimate.Surface surface(LocalOptimum best, FlawCoordinates coordinates) {
    Objective likelihood = new FlawLikelihood(search.data()).on(coordinates);
    boolean isRagged =
        search.constraints().hasFreeThreshold()
            && optima.stream()
                .anyMatch(
                    other ->
                        other.nature() == LocalOptimum.Nature.FEWER
                            && best.value() - other.value() < CLOSE);
    Objective refusing =
        new Objective() {
          @Override
          public double value(double[] theta) {
            return likelihood.value(theta);
          }

          @Override
          public Expansion expand(double[] theta) {
            throw new NotEstimableException(
                "One population fewer fits about as well, which leaves the likelihood with no profile to follow. Use fewer populations, or fix the thresholds.");
          }
        };
    return new Estimate.Surface(
        isRagged ? refusing : likelihood,
        coordinates.ranges(),
        rivals(best).stream().map(rival -> coordinates.theta(rival.law())).toList());
  }

  /** The other optima whose surroundings may belong to a confidence region. */
  List<LocalOptimum> rivals(LocalOptimum best) {
    return optima.stream()
        .filter(other -> !other.equals(best) && (other.isProper() || other.isSimpler()))
        .limit(6)
        .toList();
  }
}
