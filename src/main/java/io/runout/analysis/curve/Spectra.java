package io.runout.analysis.curve;

import io.runout.analysis.result.Quantity;
import io.runout.data.DataTable;
import io.runout.data.Dataset;
import io.runout.data.DatasetReader;
import io.runout.message.Message;
import io.runout.stats.curve.Spectrum;
import io.runout.stats.sample.Tally;
import io.runout.study.AnalysisSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import io.runout.study.schema.Sections;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The key {@code spectra} of a curve. */
public final class Spectra {
  private static final int MOST_LOADS = 1000;

  /** Where each load costs a bound of its own. */
  private static final int MOST_BOUNDED_LOADS = 64;

  private static final Pattern CYCLES_HEADING =
      Pattern.compile("(?i)n(_?i)?|.*(cycle|count|zyklen|spiel|wechsel|anzahl|häufigkeit).*");

  private static final Type<Block> BLOCK =
      new Type<>(
              Types.schema("type", "array", "items", Types.NUMBER.schema()),
              Types.list(Types.NUMBER).parser())
          .where(
              pair -> pair.size() == 2 && pair.get(0) > 0 && pair.get(1) >= 0,
              "a load above zero and its number of cycles",
              "Write each block as [400, 10], and all of them as a list: [[400, 10], [300, 200]].")
          .map(pair -> new Block(pair.get(0), pair.get(1)));

  private static final Key<List<Block>> BLOCKS =
      Key.optional(
          "blocks",
          Types.list(BLOCK),
          "Each load with its cycles in one pass, as in `[[400, 10], [300, 200]]`.");
  private static final Key<Name> FILE =
      Key.optional("file", Types.NAME, "A table of the blocks, in place of `blocks`.");
  private static final Key<Name> LOAD =
      Key.optional(
          "load",
          Types.NAME,
          "The file's column of loads. Default: of two columns, the one that is not `cycles`.");
  private static final Key<Name> CYCLES =
      Key.optional(
          "cycles",
          Types.NAME,
          "The file's column of cycles. Default: of two columns, the one headed so, or else the second.");
  private static final Key<Spectrum.Rule> RULE =
      Key.optional(
          "rule",
          Types.choice("rule", Spectrum.Rule.class),
          "What a cycle below the bend of a `knee` does: the line goes on (`elementary`), goes on with the exponent 2k − 1 (`haibach`), or there is no damage (`original`). Default: `elementary`.");

  static final Key<Map<Name, Fields>> KEY =
      Key.optional(
          "spectra",
          Types.map(
              Sections.of("a spectrum", List.of(BLOCKS, FILE, LOAD, CYCLES, RULE))
                  .where(
                      own ->
                          own.has(BLOCKS) != own.has(FILE)
                              && (own.has(FILE) || !(own.has(LOAD) || own.has(CYCLES))),
                      "a spectrum with either 'blocks' or a 'file' and its columns",
                      "Write 'blocks: [[400, 10], [300, 200]]', or 'file: spectrum.csv'.")),
          "Named block spectra, whose lives by Miner's rule are wanted, as in `service.B10`.");

  /** No study writes this: the headings of the loads and the cycles that were read from a file. */
  private static final Key<List<Name>> HEADINGS =
      Key.optional("headings", Types.list(Types.NAME), "");

  /** A load with its cycles in one pass. */
  public record Block(double load, double cycles) {}

  /**
   * A spectrum as a report shows it.
   *
   * @param title its name, with its rule where the curve has a choice of them
   * @param blocks from the highest load down
   */
  public record Shown(String name, Message title, List<Block> blocks, boolean isTabulated) {
    /** A life as a number of passes; nothing unless it is known to be in single cycles. */
    public Optional<Double> passes(Quantity life) {
      return Optional.ofNullable(life.value())
          .filter(any -> StatedUnits.isCycles(life.unit()))
          .map(cycles -> cycles / blocks.stream().mapToDouble(Block::cycles).sum());
    }
  }

  private Spectra() {}

  /** An analysis with the blocks of its spectra's files read in. */
  static AnalysisSpec withFiles(AnalysisSpec spec, Inputs inputs, Problems problems) {
    Map<Name, Fields> spectra = new LinkedHashMap<>(spec.fields().getOr(KEY, Map.of()));
    spectra.replaceAll(
        (name, own) -> {
          try {
            return own.has(FILE) && own.isSound() ? read(own, inputs) : own;
          } catch (StudyException e) {
            problems.addAll(e);
            return own;
          }
        });
    return spectra.isEmpty()
        ? spec
        : new AnalysisSpec(spec.name(), spec.kind(), spec.fields().with(KEY, spectra));
  }

  private static Fields read(Fields own, Inputs inputs) {
    DataTable table = DatasetReader.table(own.get(FILE), inputs);
    List<String> headings = table.columns();
    if (headings.size() != 2 && !(own.has(LOAD) && own.has(CYCLES))) {
      throw new StudyException(
          own.at(FILE),
          "the columns of this spectrum are "
              + String.join(", ", headings)
              + ", not just loads and cycles",
          "Name two of them with 'load' and 'cycles'.");
    }
    boolean isReversed =
        CYCLES_HEADING.matcher(headings.get(0)).matches()
            && !CYCLES_HEADING.matcher(headings.get(headings.size() - 1)).matches();
    int cycles =
        own.find(CYCLES)
            .map(table::column)
            .or(() -> own.find(LOAD).map(name -> 1 - table.column(name)))
            .orElse(isReversed ? 0 : 1);
    int load = own.find(LOAD).map(table::column).orElse(1 - cycles);
    List<Block> blocks =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    new Block(
                        cell(table, row, load, Double.MIN_VALUE), cell(table, row, cycles, 0)))
            .toList();
    return own.with(BLOCKS, blocks)
        .with(
            HEADINGS,
            Stream.of(load, cycles)
                .map(column -> StatedUnits.heading(table, column, own.at(FILE)))
                .toList());
  }

  /** A factor on all the cycles changes no life, but it does change the number of passes. */
  static void checkUnits(Fields fields, Dataset dataset, Problems problems) {
    for (Fields own : fields.getOr(KEY, Map.of()).values()) {
      if (own.has(HEADINGS)) {
        StatedUnits.checkLoads(own.get(HEADINGS).get(0), dataset, problems);
        if (dataset.groups().stream()
            .anyMatch(group -> StatedUnits.isCycles(group.measure().unit()))) {
          StatedUnits.check(own.get(HEADINGS).get(1), "cycles", "the lives", problems);
        }
      }
    }
  }

  private static double cell(DataTable table, int row, int column, double least) {
    return table.number(row, column).stream()
        .filter(value -> value >= least)
        .findFirst()
        .orElseThrow(
            () ->
                new StudyException(
                    table.at(row, column),
                    "'"
                        + table.text(row, column)
                        + "' in column '"
                        + table.columns().get(column)
                        + "' cannot be part of a block",
                    "Give each block a load above zero and its number of cycles."));
  }

  /** Whether all of them could be read. */
  static boolean areSound(Fields fields) {
    return fields.getOr(KEY, Map.of()).values().stream()
        .allMatch(own -> own.isSound() && own.has(BLOCKS));
  }

  static Map<String, Spectrum> of(Fields fields) {
    Map<String, Spectrum> spectra = new LinkedHashMap<>();
    fields.getOr(KEY, Map.of()).forEach((name, own) -> spectra.put(name.text(), spectrum(own)));
    return spectra;
  }

  static Shown shown(String name, Spectrum spectrum, Relation relation) {
    Tally blocks = spectrum.blocks();
    return new Shown(
        name,
        relation == Relation.KNEE
            ? Message.of("curve.rule." + Types.spell(spectrum.rule())).with("spectrum", name)
            : Message.verbatim(name),
        IntStream.iterate(blocks.size() - 1, i -> i >= 0, i -> i - 1)
            .mapToObj(i -> new Block(blocks.value(i), blocks.count(i)))
            .toList(),
        SpectrumQuery.isTabulated(spectrum));
  }

  private static Spectrum spectrum(Fields own) {
    List<Block> blocks = own.getOr(BLOCKS, List.of());
    return new Spectrum(
        Tally.of(
            blocks.stream().mapToDouble(Block::load).toArray(),
            blocks.stream().mapToDouble(Block::cycles).toArray()),
        own.getOr(RULE, Spectrum.Rule.ELEMENTARY));
  }

  static void check(CurveSettings settings, Problems problems) {
    Relation relation = settings.relation();
    int most =
        relation == Relation.RANDOM_FATIGUE_LIMIT || relation == Relation.STRAIN_LIFE
            ? MOST_BOUNDED_LOADS
            : MOST_LOADS;
    for (Map.Entry<Name, Fields> entry : settings.fields().getOr(KEY, Map.of()).entrySet()) {
      Fields own = entry.getValue();
      Spectrum spectrum = spectrum(own);
      String quoted = "spectrum '" + entry.getKey().text() + "'";
      if (spectrum.rule() != Spectrum.Rule.ELEMENTARY && relation != Relation.KNEE) {
        problems.add(
            own.at(RULE),
            "rule '"
                + Types.spell(spectrum.rule())
                + "' bends the curve at its knee, and this relation has none",
            "Use 'relation: knee', or remove 'rule' to take each block's life from the curve as it is.");
      }
      if (own.find(BLOCKS).isPresent() && spectrum.blocks().isEmpty()) {
        problems.add(own.at(), quoted + " has no cycles", "Give at least one block some cycles.");
      }
      if (spectrum.blocks().size() > most) {
        problems.add(
            own.at(),
            quoted
                + " has "
                + spectrum.blocks().size()
                + " different loads, and this relation takes at most "
                + most,
            "Count the cycles in wider classes of load.");
      }
    }
  }
}
