package io.runout.report.export;

import io.runout.report.text.CsvText;
import io.runout.report.text.NumberStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what differs between two sets of results. */
public final class ResultsDiff {
  private static final String ABSENT = "absent";
  private final double tolerance;
  private final List<Change> changes = new ArrayList<>();

  /** What a change is about, in the order in which changes are shown. */
  public enum Topic {
    STUDIES,
    VERDICTS,
    QUANTITIES,
    INPUTS
  }

  /**
   * One difference.
   *
   * @param relative the change of a number as a percentage; empty for anything else
   */
  public record Change(
      String study, Topic topic, String subject, String before, String after, String relative) {}

  private interface Comparison<T> {
    void compare(String name, T before, T after);
  }

  private ResultsDiff(double tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * The differences between studies of the same name.
   *
   * @param tolerance the share of the larger of two numbers by which they may differ
   */
  public static List<Change> between(
      Map<String, SavedResults> before, Map<String, SavedResults> after, double tolerance) {
    ResultsDiff diff = new ResultsDiff(tolerance);
    for (String study : union(before.keySet(), after.keySet())) {
      SavedResults old = before.get(study);
      SavedResults now = after.get(study);
      if (old == null || now == null) {
        diff.new Part(study, Topic.STUDIES)
            .text(
                study,
                old == null ? "" : old.verdictOr("present"),
                now == null ? "" : now.verdictOr("present"));
      } else {
        diff.verdicts(study, old, now);
        diff.quantities(study, old, now);
        diff.inputs(study, old, now);
      }
    }
    return List.copyOf(diff.changes);
  }

  private void verdicts(String study, SavedResults old, SavedResults now) {
    Part part = new Part(study, Topic.VERDICTS);
    part.text("the study", old.verdictOr("none"), now.verdictOr("none"));
    part.pairs(
        byName(old.verdicts(), SavedVerdict::identity),
        byName(now.verdicts(), SavedVerdict::identity),
        SavedVerdict::word,
        (name, a, b) -> {
          part.text(name, a.word(), b.word());
          part.number(name + " limit", a.limitValue(), b.limitValue(), 0);
          part.fields(name + " ", List.of("estimate", "bound", "method"), a.json(), b.json());
        });
    part.pairs(
        byName(old.audit(), SavedFinding::subject),
        byName(now.audit(), SavedFinding::subject),
        finding -> finding.json().text("finding"),
        (name, a, b) -> part.fields(name + " ", List.of("finding", "printed"), a.json(), b.json()));
  }

  private void quantities(String study, SavedResults old, SavedResults now) {
    Part part = new Part(study, Topic.QUANTITIES);
    Function<SavedResults.SavedGroup, String> subject =
        group -> SavedResults.subject(group.analysis(), group.name());
    part.pairs(
        byName(old.groups(), subject),
        byName(now.groups(), subject),
        group -> group.json().text("status"),
        (group, a, b) -> {
          part.text(group, a.json().text("status"), b.json().text("status"));
          part.text(group + " origin", a.origin(), b.origin());
          part.pairs(
              quantities(group, a),
              quantities(group, b),
              ResultsDiff::valueOf,
              (name, x, y) -> {
                part.number(name, x.number("value"), y.number("value"), tolerance);
                part.fields(
                    name + ".", SavedResults.NUMBERS.subList(1, SavedResults.NUMBERS.size()), x, y);
                part.fields(name + " ", SavedResults.QUALIFIERS, x, y);
              });
        });
  }

  private void inputs(String study, SavedResults old, SavedResults now) {
    Part part = new Part(study, Topic.INPUTS);
    // The study file is known by its role, so that a renamed copy can be compared.
    Function<JsonObject, String> name =
        input ->
            input.text("role").equals("study")
                ? "study file"
                : (input.flag("built-in") ? "built-in " : "")
                    + input.text("role")
                    + " "
                    + input.text("name");
    part.pairs(
        byName(old.provenance().objects("inputs"), name),
        byName(now.provenance().objects("inputs"), name),
        ResultsDiff::digestOf,
        (file, a, b) -> {
          if (!a.text("sha256").equals(b.text("sha256"))) {
            part.add(file, digestOf(a), digestOf(b), "");
          }
        });
    JsonObject before = old.provenance().object("values");
    JsonObject after = now.provenance().object("values");
    Stream.concat(before.keys().stream(), after.keys().stream())
        .distinct()
        .forEach(value -> part.text("--set " + value, setTo(before, value), setTo(after, value)));
    part.text("lot", old.provenance().text("lot"), now.provenance().text("lot"));
    part.text(
        "Runout's version", old.provenance().text("version"), now.provenance().text("version"));
  }

  private static String setTo(JsonObject values, String name) {
    return values.keys().contains(name) ? values.text(name) : "not set";
  }

  private static String digestOf(JsonObject input) {
    String digest = input.text("sha256");
    return digest.substring(0, Math.min(12, digest.length()));
  }

  private static String valueOf(JsonObject quantity) {
    Double value = quantity.number("value");
    return value == null ? "not-estimable" : show(value, 6);
  }

  private static Map<String, JsonObject> quantities(String subject, SavedResults.SavedGroup group) {
    Map<String, JsonObject> named = new LinkedHashMap<>();
    group
        .quantities()
        .keys()
        .forEach(name -> named.put(subject + "." + name, group.quantities().object(name)));
    return named;
  }

  private static <T> Map<String, T> byName(List<T> items, Function<T, String> nameOf) {
    Map<String, T> named = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (T item : items) {
      String name = nameOf.apply(item);
      int count = seen.merge(name, 1, Integer::sum);
      named.put(count > 1 ? name + " #" + count : name, item);
    }
    return named;
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }

  private static String show(@Nullable Double value, int digits) {
    if (value == null) {
      return ABSENT;
    }
    return CsvText.number(NumberStyle.DEFAULT.withDigits(digits).rounded(value));
  }

  /** Records the changes under one topic of one study. */
  private final class Part {
    private final String study;
    private final Topic topic;

    Part(String study, Topic topic) {
      this.study = study;
      this.topic = topic;
    }

    /** Compares the items that both sides have, and notes those that only one has. */
    <T> void pairs(
        Map<String, T> before,
        Map<String, T> after,
        Function<T, String> describe,
        Comparison<T> both) {
      for (String name : union(before.keySet(), after.keySet())) {
        T old = before.get(name);
        T now = after.get(name);
        if (old != null && now != null) {
          both.compare(name, old, now);
        } else {
          add(
              name,
              old == null ? ABSENT : describe.apply(old),
              now == null ? ABSENT : describe.apply(now),
              "");
        }
      }
    }

    void fields(String prefix, List<String> keys, JsonObject before, JsonObject after) {
      for (String key : keys) {
        if (before.number(key) == null && after.number(key) == null) {
          text(prefix + key, before.text(key), after.text(key));
        } else {
          number(
              prefix + key,
              before.number(key),
              after.number(key),
              key.equals("confidence") ? 0 : tolerance);
        }
      }
    }

    void text(String subject, String before, String after) {
      if (!before.equals(after)) {
        add(subject, before.isEmpty() ? ABSENT : before, after.isEmpty() ? ABSENT : after, "");
      }
    }

    void number(String subject, @Nullable Double before, @Nullable Double after, double allowed) {
      if (Objects.equals(before, after)) {
        return;
      }
      String relative = "";
      if (before != null && after != null && Double.isFinite(before) && Double.isFinite(after)) {
        if (Math.abs(after - before) <= allowed * Math.max(Math.abs(before), Math.abs(after))) {
          return;
        }
        double percent = 100 * (after - before) / Math.abs(before);
        relative = before == 0 ? "" : (percent > 0 ? "+" : "") + show(percent, 3) + "%";
      }
      int digits = 6;
      while (digits < 17 && show(before, digits).equals(show(after, digits))) {
        digits++;
      }
      add(subject, show(before, digits), show(after, digits), relative);
    }

    void add(String subject, String before, String after, String relative) {
      changes.add(new Change(study, topic, subject, before, after, relative));
    }
  }
}
