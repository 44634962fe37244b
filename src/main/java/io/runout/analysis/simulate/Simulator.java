package io.runout.analysis.simulate;

import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.DatasetReader;
import io.runout.data.DatasetReader.Generated;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.study.DatasetRules;
import io.runout.study.DatasetSpec;
import io.runout.study.Problems;
import io.runout.study.SimulationSpec;
import io.runout.study.Study;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Draws a dataset from a fully fixed model. */
public final class Simulator {
  /** With more draws than this, one sentence describes them all. */
  private static final int MOST_SENTENCES = 4;

  private Simulator() {}

  /** The dataset that a {@code simulate} describes. It gives nothing only after reporting why. */
  public static Optional<Dataset> dataset(DatasetSpec spec, Study study, Problems problems) {
    boolean isSound = checkKeys(spec.fields(), problems);
    return new DrawPlanner(study, problems)
        .plan(spec.simulation().orElseThrow().entries())
        .filter(draws -> checkSize(draws, spec, problems) && isSound)
        .flatMap(draws -> draw(draws, spec, problems));
  }

  /**
   * The seeds that a dataset was drawn with, by what each was for; none for one that was not drawn.
   */
  public static Map<String, Long> seeds(DatasetSpec spec) {
    List<Long> used =
        spec.simulation().map(SimulationSpec::entries).orElse(List.of()).stream()
            .filter(entry -> new Lot(entry, "", "").isRandom())
            .map(entry -> seed(entry, spec))
            .distinct()
            .toList();
    Map<String, Long> seeds = new TreeMap<>();
    for (int i = 0; i < used.size(); i++) {
      seeds.put(used.size() == 1 ? "simulated data" : "simulated data " + (i + 1), used.get(i));
    }
    return seeds;
  }

  private static Optional<Dataset> draw(List<Draw> draws, DatasetSpec spec, Problems problems) {
    List<Generated> rows = new ArrayList<>();
    List<Message> reading = new ArrayList<>();
    Map<String, Integer> earlier = new HashMap<>();
    for (Draw draw : draws) {
      Fields entry = draw.lot().entry();
      long seed = seed(entry, spec);
      // A stream is named after its rows, so that adding or moving an entry changes no other.
      String stream =
          draw.lot().name()
              + "|"
              + entry.getOr(SimulationSpec.BATCH, "")
              + "|"
              + entry.find(SimulationSpec.LOAD).map(QuantityName::number).orElse("");
      List<Generated> drawn =
          draw.rows(generator(seed, stream + "|" + earlier.merge(stream, 1, Integer::sum)));
      if (drawn.stream().anyMatch(row -> !Double.isFinite(row.value()))) {
        problems.add(
            entry.at(SimulationSpec.MODEL),
            "this model gives values beyond the range of numbers",
            "Check its parameters; a lognormal's mu and sigma are natural logarithms.");
        return Optional.empty();
      }
      rows.addAll(drawn);
      reading.add(draw.describe(seed));
    }
    return Optional.of(
        DatasetReader.of(
            spec, rows, reading.size() > MOST_SENTENCES ? List.of(summary(draws, spec)) : reading));
  }

  private static Message summary(List<Draw> draws, DatasetSpec spec) {
    IntSummaryStatistics sizes = draws.stream().mapToInt(Draw::size).summaryStatistics();
    Collection<Long> seeds = seeds(spec).values();
    boolean isRandom = draws.stream().allMatch(draw -> draw.lot().isRandom());
    List<Message> laws = draws.stream().map(draw -> draw.model().law().title()).distinct().toList();
    return Message.of(
            seeds.isEmpty()
                ? "data.draws.quantiles"
                : isRandom ? "data.draws.random" : "data.draws.both")
        .with("draws", draws.size())
        .with(
            "sizes",
            sizes.getMin() == sizes.getMax()
                ? Message.number(Amount.exact(sizes.getMax()))
                : Message.of("common.range")
                    .with("lower", sizes.getMin())
                    .with("upper", sizes.getMax()))
        .with(
            "seeds",
            Message.of("data.seeds")
                .with("count", seeds.size())
                .with(
                    "seeds", seeds.stream().map(String::valueOf).collect(Collectors.joining(", "))))
        .with(
            "models",
            Message.of("data.models").with("count", laws.size()).with("laws", Message.all(laws)));
  }

  private static SplittableRandom generator(long seed, String stream) {
    long state = seed;
    for (int i = 0; i < stream.length(); i++) {
      state = new SplittableRandom(state).nextLong() + stream.charAt(i);
    }
    return new SplittableRandom(state).split();
  }

  /** Without a stated seed, datasets of different names are independent. */
  private static long seed(Fields entry, DatasetSpec spec) {
    return entry.getOr(
        SimulationSpec.SEED, Math.floorMod(spec.name().text().hashCode(), 1_000_000L));
  }

  private static boolean checkKeys(Fields fields, Problems problems) {
    List<Key<?>> misplaced = DatasetRules.READING_KEYS.stream().filter(fields::has).toList();
    misplaced.forEach(
        key ->
            problems.add(
                fields.at(key),
                "'" + key.name() + "' says how to read data, and this dataset is simulated",
                "Remove it. 'simulate' takes its own 'group', 'value', 'load', 'batch', 'runout' and 'modes'."));
    boolean isMislabelled =
        fields.getOr(DatasetSpec.ORIGIN, DatasetSpec.Origin.SIMULATED)
            != DatasetSpec.Origin.SIMULATED;
    if (isMislabelled) {
      problems.add(
          fields.at(DatasetSpec.ORIGIN),
          "the origin of a dataset with 'simulate' is 'simulated'",
          "Remove 'origin'.");
    }
    return fields.isSound() && misplaced.isEmpty() && !isMislabelled;
  }

  private static boolean checkSize(List<Draw> draws, DatasetSpec spec, Problems problems) {
    long size = draws.stream().mapToLong(Draw::size).sum();
    if (size > SimulationSpec.MAX_SPECIMENS) {
      problems.add(
          spec.fields().at(DatasetSpec.SIMULATE),
          "the simulation draws "
              + size
              + " specimens, and the limit is "
              + SimulationSpec.MAX_SPECIMENS,
          "Lower 'size'.");
    }
    return size <= SimulationSpec.MAX_SPECIMENS;
  }
}
