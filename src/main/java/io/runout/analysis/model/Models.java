package io.runout.analysis.model;

import io.runout.analysis.flaw.FlawModels;
import io.runout.data.Group;
import io.runout.stats.law.Law;
import io.runout.stats.law.Laws;
import io.runout.stats.law.Parameter;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.Sample;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import io.runout.study.PerGroup;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns a study's models into families with fixed values. */
public final class Models {
  private Models() {}

  /** The names of all families. */
  public static List<String> families() {
    return Stream.concat(Laws.ALL.stream().map(Law::name), FlawModels.NAMES.stream()).toList();
  }

  /** The model for one group of data. It gives nothing only after reporting why. */
  public static Optional<Model> resolve(ModelSpec spec, Group group, Problems problems) {
    Supplier<List<String>> modes =
        () ->
            group.sample().byOrigin().keySet().stream()
                .filter(mode -> !mode.equals(Sample.UNKNOWN_ORIGIN))
                .toList();
    return resolve(
        spec,
        group.name(),
        FlawModels.NAMES.contains(spec.family().text()) ? modes.get() : List.of(),
        problems);
  }

  /**
   * The model for a group of the given name, whose failures have the given origins.
   *
   * @param spec a model whose family is among {@link #families}
   */
  public static Optional<Model> resolve(
      ModelSpec spec, String group, List<String> modes, Problems problems) {
    Optional<Law> single = Laws.named(spec.family().text());
    if (single.isEmpty()) {
      return FlawModels.family(spec, modes, problems)
          .flatMap(family -> fix(spec, family, group, problems));
    }
    for (Key<?> key : List.of(ModelSpec.POPULATIONS, ModelSpec.ALWAYS, ModelSpec.MAX_SHAPE)) {
      if (spec.fields().has(key)) {
        problems.add(
            spec.fields().at(key),
            "'"
                + key.name()
                + "' is for flaw populations, and the "
                + spec.family().text()
                + " family has none",
            "Remove it, or use a family such as 'concurrent'.");
      }
    }
    return fix(spec, single.get(), group, problems);
  }

  /** The groups for which a model states values of their own. */
  public static List<String> groupsOf(ModelSpec spec) {
    return spec.fixed().values().stream()
        .flatMap(value -> value.byGroup().keySet().stream())
        .map(Name::text)
        .distinct()
        .toList();
  }

  private static Optional<Model> fix(ModelSpec spec, Law family, String group, Problems problems) {
    List<String> names = family.parameters().stream().map(Parameter::name).toList();
    Fixed fixed = Fixed.NONE;
    boolean sound = true;
    for (Map.Entry<Name, PerGroup<Double>> entry : spec.fixed().entrySet()) {
      Name name = entry.getKey();
      int index = names.indexOf(name.text());
      Optional<Double> value = entry.getValue().of(group);
      if (index < 0) {
        problems.unknown("parameter", name, names);
      } else if (value.isEmpty()) {
        problems.add(
            name.at(),
            "'" + name.text() + "' has no value for group '" + group + "'",
            "Add one, or name the groups to analyse with 'groups'.");
      } else if (allows(family.parameters().get(index), value.get(), name, problems)) {
        fixed = fixed.with(name.text(), value.get());
        continue;
      }
      sound = false;
    }
    Optional<String> conflict = family.conflict(fixed);
    conflict.ifPresent(
        reason ->
            problems.add(spec.fields().at(ModelSpec.FIXED), reason, "Correct the fixed values."));
    return sound && conflict.isEmpty()
        ? Optional.of(new Model(spec, family, fixed))
        : Optional.empty();
  }

  private static boolean allows(Parameter parameter, double value, Name name, Problems problems) {
    if (parameter.domain() == Parameter.Domain.POSITIVE && value <= 0) {
      problems.add(
          name.at(), "'" + name.text() + "' must be above zero", "Give a positive number.");
      return false;
    }
    if (parameter.domain() == Parameter.Domain.FRACTION && (value <= 0 || value >= 1)) {
      problems.add(
          name.at(),
          "'" + name.text() + "' must lie between 0 and 1",
          "Give a fraction such as 0.58.");
      return false;
    }
    return true;
  }
}
