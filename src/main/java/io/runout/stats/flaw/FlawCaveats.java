package io.runout.stats.flaw;

import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.Quick;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
    List<Message> doubts = doubts(coordinates, covariance);
    if (!doubts.isEmpty()) {
      caveats.add(
          new Caveat(
              "barely-determined",
              Message.of(
                      findings.search().data().knownShare() < 1 && findings.byLikelihood()
                          ? "flaw.barely-determined-without-origins"
                          : "flaw.barely-determined")
                  .with("doubts", Message.joined(" ", doubts))));
    }
    findings.optima().stream()
        .filter(
            other -> other.nature() == LocalOptimum.Nature.STEEP && other.value() > best.value())
        .findFirst()
        .ifPresent(steep -> caveats.add(shapeLimit(steep.law())));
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
              Message.of("flaw.negative-threshold").with("populations", Message.names(negative))));
    }
    return caveats;
  }

  private Caveat shapeLimit(FlawDistribution steep) {
    int steepest = findings.steepest(steep);
    return new Caveat(
        "shape-limit",
        Message.of("flaw.shape-limit")
            .with("median", Amount.rounded(steep.population(steepest).quantile(0.5), 3))
            .with(
                "limit",
                Amount.rounded(findings.search().constraints().mostShapes()[steepest], 3)));
  }

  private List<Message> doubts(FlawCoordinates coordinates, double[][] covariance) {
    List<Message> doubts = new ArrayList<>();
    FlawDistribution law = best.law();
    double[] attributed = findings.search().data().attributed(law);
    List<Message> loose = new ArrayList<>();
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
            Message.of(
                    role == Contribution.SHAPE
                        ? "flaw.shape-of"
                        : role == Contribution.SCALE ? "flaw.scale-of" : "flaw.fraction-of")
                .with("population", findings.names().get(i)));
      }
      if (role != Contribution.EACH && attributed[i] < FEW_FAILURES - 1e-6) {
        scarce.add(i);
      }
    }
    if (!loose.isEmpty()) {
      doubts.add(
          Message.of("flaw.loose")
              .with("parameters", Message.all(loose))
              .with("count", loose.size()));
    }
    scarce.forEach(
        i -> doubts.add(Message.of("flaw.scarce").with("population", findings.names().get(i))));
    findings.rivals(best).stream()
        .filter(LocalOptimum::isProper)
        .findFirst()
        .filter(
            rival ->
                findings.byLikelihood()
                    ? best.value() - rival.value() < FlawFindings.CLOSE
                    : rival.value() > CLOSE_SQUARES * best.value())
        .map(
            rival ->
                IntStream.range(0, law.size())
                    .mapToObj(
                        i -> Message.number(Amount.rounded(rival.law().population(i).shape(), 3)))
                    .toList())
        .ifPresent(
            shapes -> doubts.add(Message.of("flaw.rival").with("shapes", Message.all(shapes))));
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
    double needed = extra * Quick.log(likelihood.data().pooled().size()) / 2;
    if (extra <= 0 || !Double.isFinite(gain) || gain >= needed) {
      return Optional.empty();
    }
    return Optional.of(
        new Caveat(
            "fewer-populations",
            Message.of(isSingle ? "flaw.supports-one" : "flaw.supports-fewer")
                .with("gain", Amount.rounded(Math.max(0, gain), 3))
                .with("needed", Amount.rounded(needed, 3))));
  }
}
