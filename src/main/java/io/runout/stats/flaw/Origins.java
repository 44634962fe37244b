package io.runout.stats.flaw;

import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sample's failures, divided among the populations that are known to have caused them.
 *
 * @param known for each population, the failures that are known to be its own
 * @param unknown the other failures
 */
record Origins(List<Sample> known, Sample unknown, Tally runouts) {
  /** An origin that names none of the populations counts as unknown. */
  static Origins of(Sample sample, List<String> populations) {
    if (sample.byOrigin().isEmpty()) {
      return none(sample, populations.size());
    }
    Sample unknown =
        Sample.pool(
            sample.byOrigin().entrySet().stream()
                .filter(part -> !populations.contains(part.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    return new Origins(
        populations.stream()
            .map(name -> sample.byOrigin().getOrDefault(name, Sample.EMPTY))
            .toList(),
        unknown,
        sample.runouts());
  }

  /** The sample as if no origin had been recorded. */
  static Origins none(Sample sample, int populations) {
    return new Origins(
        Collections.nCopies(populations, Sample.EMPTY),
        new Sample(sample.failures(), Tally.EMPTY, sample.intervals(), Map.of()),
        sample.runouts());
  }

  /** The failures of one cause, which may be {@link Contribution#ANY_CAUSE}. */
  Sample failures(int cause) {
    return cause == Contribution.ANY_CAUSE ? unknown : known.get(cause);
  }

  /** The number of failures whose origin is known. */
  double labelled() {
    return known.stream().mapToDouble(Sample::failed).sum();
  }

  double knownShare() {
    return labelled() == 0 ? 0 : labelled() / (labelled() + unknown.failed());
  }

  /** All specimens, without their origins. */
  Sample pooled() {
    return Sample.pool(
        Stream.concat(known.stream(), Stream.of(unknown, Sample.of(Tally.EMPTY, runouts)))
            .toList());
  }

  /**
   * The number of failures that each population caused or, where the origin is unknown, probably
   * caused.
   */
  double[] attributed(FlawDistribution law) {
    double[] counts = known.stream().mapToDouble(Sample::failed).toArray();
    double[] probable = probable(law, unknown);
    Arrays.setAll(counts, i -> counts[i] + probable[i]);
    return counts;
  }

  /**
   * The number of some failures that each population probably caused, to judge by their lives
   * alone.
   */
  static double[] probable(FlawDistribution law, Sample sample) {
    double[] counts = new double[law.size()];
    Contribution contribution = new Contribution(law);
    for (int row = 0; row < sample.failures().size(); row++) {
      contribution.logProbability(sample.failures().value(row), Contribution.ANY_CAUSE);
      add(counts, sample.failures().count(row), contribution.causes());
    }
    sample.intervals().forEach(interval -> add(counts, interval.count(), causes(law, interval)));
    return counts;
  }

  /** For each population, the probability that a failure within an interval is due to it. */
  static double[] causes(FlawDistribution law, Interval interval) {
    double[] causes =
        IntStream.range(0, law.size())
            .mapToDouble(i -> new Incidence(law).between(i, interval.lower(), interval.upper()))
            .toArray();
    double total = Arrays.stream(causes).sum();
    return Arrays.stream(causes).map(part -> total > 0 ? part / total : 0).toArray();
  }

  private static void add(double[] counts, double count, double[] causes) {
    Arrays.setAll(counts, i -> counts[i] + count * causes[i]);
  }

  /**
   * A stand-in of a few hundred rows for a large sample, good enough to find where its maxima lie.
   */
  Origins coarse() {
    return new Origins(
        known.stream().map(Coarse::of).toList(), Coarse.of(unknown), Coarse.of(runouts));
  }
}
