package io.runout.analysis.curve;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.plan.Analysis;
import io.runout.analysis.plan.AnalysisKind;
import io.runout.analysis.plan.Planning;
import io.runout.data.ColumnUse;
import io.runout.study.AnalysisSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import io.runout.study.yaml.Node;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code kind: curve}: life against stress or strain. */
public final class CurveKind implements AnalysisKind {
  public static final Key<Relation> RELATION =
      Key.optional(
          "relation",
          Types.choice("relation", Relation.class),
          "How life depends on load. Default: `power`.");
  public static final Key<List<Double>> PERCENTILES =
      Key.optional(
          "percentiles",
          Types.list(Types.PERCENT),
          "The percentages failed whose curves, lives and strengths are wanted. Default: 10, 50 and 90.");
  public static final Key<List<Double>> AT =
      Key.optional(
          "at",
          Types.list(Types.POSITIVE),
          "The loads at which lives are wanted, as in `B10@280`. Default: the loads at which specimens failed, or five across their range.");
  public static final Key<List<Double>> LIVES =
      Key.optional(
          "lives",
          Types.list(Types.POSITIVE),
          "The lives at which strengths are wanted, as in `S10@1000000`. Default: round lives within those tested.");

  /** One limit, or none. */
  static final Key<List<LimitName>> DESIGN =
      Key.optional(
          "design",
          new Type<>(Types.NAME.schema(), CurveKind::design),
          "The survival and confidence of the lower design curve, in percent, such as `R95C90`; or `none`. Default: `R90C90`.");

  static final Key<String> FORM =
      Key.optional(
          "form",
          Types.word("form", List.of("cycles", "reversals")),
          "Whether `coefficient` belongs to N or to 2N. The dataset's lives are cycles either way. Default: `cycles`.");
  static final Key<Name> LEVEL =
      Key.optional(
          "level",
          Types.NAME,
          "The column of nominal levels, for the lack-of-fit test where measured loads differ a little. Default: equal loads form a level.");
  static final Key<Name> ELASTIC =
      Key.optional(
          "elastic",
          Types.NAME,
          "For `strain-life`: the column of elastic strains. Default: the load less the plastic strain.");
  static final Key<Name> PLASTIC =
      Key.optional(
          "plastic",
          Types.NAME,
          "For `strain-life`: the column of plastic strains. Default: the load less the elastic strain.");
  static final Key<Double> MIN_PLASTIC =
      Key.optional(
          "min-plastic",
          Types.POSITIVE,
          "For `strain-life`: the smallest plastic strain that counts towards the plastic line, in the load's unit. Default: any above zero.");

  @Override
  public AnalysisSpec withFiles(AnalysisSpec spec, Inputs inputs, Problems problems) {
    return Spectra.withFiles(spec, inputs, problems);
  }

  @Override
  public Map<ColumnUse.Purpose, Name> columns(Fields fields) {
    Map<ColumnUse.Purpose, Name> columns = new EnumMap<>(ColumnUse.Purpose.class);
    fields.find(LEVEL).ifPresent(name -> columns.put(ColumnUse.Purpose.LEVEL, name));
    fields.find(ELASTIC).ifPresent(name -> columns.put(ColumnUse.Purpose.ELASTIC, name));
    fields.find(PLASTIC).ifPresent(name -> columns.put(ColumnUse.Purpose.PLASTIC, name));
    return columns;
  }

  private static Optional<List<LimitName>> design(Node node, Problems problems) {
    if (node instanceof Node.Scalar scalar && scalar.text().equalsIgnoreCase("none")) {
      return Optional.of(List.of());
    }
    return LimitName.TYPE
        .where(limit -> !limit.isUpper(), "a lower limit", "Remove 'upper-'.")
        .read(node, problems)
        .map(List::of);
  }

  @Override
  public String name() {
    return "curve";
  }

  @Override
  public String description() {
    return "Fits life against stress or strain, and gives percentiles, strengths and a design curve.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        AnalysisSpec.MODEL,
        AnalysisSpec.ESTIMATOR,
        RELATION,
        PERCENTILES,
        AT,
        LIVES,
        DESIGN,
        Spectra.KEY,
        FORM,
        LEVEL,
        ELASTIC,
        PLASTIC,
        MIN_PLASTIC);
  }

  @Override
  public List<String> families() {
    return CurveAnalysis.FAMILIES;
  }

  @Override
  public Optional<Analysis> plan(Planning planning) {
    return CurveAnalysis.plan(planning).map(analysis -> analysis);
  }
}
