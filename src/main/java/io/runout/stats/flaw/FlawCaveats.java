package io.runout.stats.flaw;

import io.runout.message.Digits;
import io.runout.stats.Caveat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the reader of an estimate of flaw populations should know. */
record FlawCaveats(FlawFindings findings, LocalOptimum best) {
  /** A rival least-squares fit has at most this multiple of the best sum of squares. */
  private static final double CLOSE_SQUARES = 1.25;

  /**
   * A standard error of a logarithm or a logit beyond this leaves a factor of about 5 open on each
   * side.
   */
  private static final double LOOSE = 0.8;

  private static final double FEW_FAILURES = 3;

  List<Caveat> list(FlawCoordinates coordinates, double[][] covariance) {
    List<Caveat> caveats = new ArrayList<>();
    List<String> doubts = doubts(coordinates, covariance);
    if (!doubts.isEmpty()) {
      caveats.add(
          new Caveat(
              "barely-determined",
              "The populations are barely determined: "
                  + String.join("; ", doubts)
                  + ". The fitted curve is more reliable than the parameters behind it. "
                  + (findings.search().data().knownShare() < 1 && findings.byLikelihood()
                      ? "Recording each failure's origin, or fixing a parameter, would help."
                      : "Fixing a parameter would help.")));
    }
    findings.optima().stream()
        .filter(
            other -> other.nature() == LocalOptimum.Nature.STEEP && other.value() > best.value())
        .findFirst()
        .ifPresent(
            steep ->
                caveats.add(
                    new Caveat(
                        "shape-limit",
                        "A closer fit was set aside, because one of its populations, near "
                            + Digits.rounded(
                                steep
                                    .law()
                                    .population(findings.steepest(steep.law()))
                                    .quantile(0.5),
                                3)
                            + ", reaches the limit of "
                            + Digits.rounded(
                                findings
                                    .search()
                                    .constraints()
                                    .mostShapes()[findings.steepest(steep.law())],
                                3)
                            + " on the shape. Such a population is usually a chance cluster. Raise 'max-shape' if so little scatter is plausible.")));
    List<String> negative =
        IntStream.range(0, findings.names().size())
            .filter(
                i ->
                    findings.search().constraints().hasFreeThreshold(i)
                        && best.law().population(i).threshold() < 0)
            .mapToObj(findings.names()::get)
            .toList();
    if (!negative.isEmpty()) {
      caveats.add(
          new Caveat(
              "negative-threshold",
              "The threshold of "
                  + String.join(" and of ", negative)
                  + " is below zero, so the model lets some specimens fail before the test starts. It is no safe life, and low percentiles may be negative."));
    }
    return caveats;
  }

  private List<String> doubts(FlawCoordinates coordinates, double[][] covariance) {
    List<String> doubts = new ArrayList<>();
    FlawDistribution law = best.law();
    double[] attributed = findings.search().data().attributed(law);
    List<String> loose = new ArrayList<>();
    Set<Integer> scarce = new TreeSet<>();
    for (int c = 0; c < coordinates.size(); c++) {
      int i = coordinates.population(c);
      double se = Math.sqrt(covariance[c][c]);
      int role = coordinates.role(c);
      if (role != Contribution.THRESHOLD
          && (role == Contribution.SCALE
                  ? se / Math.max(1, law.population(i).shape())
                  : role == Contribution.SHAPE ? se : se / 2)
              > LOOSE) {
        loose.add(
            findings.names().get(i)
                + (role == Contribution.SHAPE
                    ? ".shape"
                    : role == Contribution.SCALE ? ".scale" : ".fraction"));
      }
      if (role != Contribution.EACH && attributed[i] < FEW_FAILURES - 1e-6) {
        scarce.add(i);
      }
    }
    if (!loose.isEmpty()) {
      doubts.add(String.join(", ", loose) + " could be several times larger or smaller");
    }
    scarce.forEach(
        i -> doubts.add("fewer than three failures are due to " + findings.names().get(i)));
    findings.rivals(best).stream()
        .filter(LocalOptimum::isProper)
        .findFirst()
        .filter(
            rival ->
                findings.byLikelihood()
                    ? best.value() - rival.value() < FlawFindings.CLOSE
                    : rival.value() > CLOSE_SQUARES * best.value())
        .ifPresent(
            rival ->
                doubts.add(
                    "another optimum fits about as well, with shapes "
                        + IntStream.range(0, law.size())
                            .mapToObj(i -> Digits.rounded(rival.law().population(i).shape(), 3))
                            .collect(Collectors.joining(" and "))));
    return doubts;
  }

  /**
   * A warning where one population fewer has the lower BIC. The likelihood-ratio test has no
   * chi-square law here, as the simpler model lies on the border.
   *
   * @param likelihood the search by likelihood for these populations
   * @param maxShape the model's limit
   */
  static Optional<Caveat> unsupported(
      FlawSearch likelihood, FlawDistribution estimate, double maxShape) {
    FlawSearch fewer = likelihood.fewer(maxShape, true);
    boolean isSingle = fewer.constraints().size() == 1;
    Optional<LocalOptimum> simple =
        fewer.optima().stream()
            .filter(optimum -> isSingle || optimum.isProper() || optimum.isSimpler())
            .findFirst();
    if (simple.isEmpty()) {
      return Optional.empty();
    }
    int extra =
        new FlawCoordinates(likelihood.constraints(), estimate).size()
            - new FlawCoordinates(fewer.constraints(), simple.get().law()).size();
    double gain =
        LocalOptimum.climb(
                    new FlawLikelihood(likelihood.data()),
                    likelihood.constraints(),
                    likelihood.data(),
                    estimate)
                .value()
            - simple.get().value();
    double needed = extra * Math.log(likelihood.data().pooled().size()) / 2;
    if (extra <= 0 || !Double.isFinite(gain) || gain >= needed) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            "fewer-populations",
            "Under this model the lives support "
                + (isSingle ? "only one population" : "fewer populations")
                + ". The last one raises the log-likelihood by "
                + Digits.rounded(Math.max(0, gain), 3)
                + ", and BIC asks for "
                + Digits.rounded(needed, 3)
                + ". Prefer "
                + (isSingle ? "a single Weibull law" : "one population fewer")
                + " unless the fracture surfaces show otherwise."));
  }
}
