package io.runout.build;

import io.runout.report.Provenance;
import io.runout.study.Edition;
import io.runout.study.Inputs;
import io.runout.study.schema.Types;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts together what a report was made from. */
final class Provenances {
  private static final long SECONDS_A_DAY = 86_400;

  private Provenances() {}

  static Provenance of(
      CheckedStudy study,
      Sources sources,
      History history,
      Map<String, Long> seeds,
      @Nullable Long sourceDate)
      throws IOException {
    List<Provenance.Source> inputs = new ArrayList<>();
    for (Inputs.Input input : inOrder(sources.inputs())) {
      inputs.add(
          new Provenance.Source(
              input.name(),
              Types.spell(input.role()),
              sources.sha256(input),
              false,
              history.uncommitted().contains(input.name())));
    }
    inputs.addAll(builtIn(study));

    GitRepository.Commit commit = history.commit();
    String date = study.study().report().date().orElse(null);
    Long moment =
        sourceDate == null && commit != null ? Long.valueOf(commit.epochSecond()) : sourceDate;
    if (date != null) {
      moment = startOf(date);
    } else if (moment != null) {
      date = LocalDate.ofEpochDay(Math.floorDiv(moment, SECONDS_A_DAY)).toString();
    }
    return new Provenance(
        Program.version(),
        inputs,
        seeds,
        new Provenance.Git(history.state(), commit == null ? null : commit.id()),
        date,
        moment,
        new Edition(
            Path.of(sources.inputs().study().name()),
            study.edition().values(),
            study.edition().lot()));
  }

  static List<Inputs.Input> inOrder(Inputs inputs) {
    return inputs.used().stream().sorted(Comparator.comparing(Inputs.Input::role)).toList();
  }

  static List<Provenance.Source> builtIn(CheckedStudy study) {
    String role = Types.spell(Inputs.Role.TEMPLATE);
    return study.report().builtInTemplates().entrySet().stream()
        .map(
            file ->
                new Provenance.Source(
                    file.getKey(), role, Digests.sha256(file.getValue()), true, false))
        .toList();
  }

  /** Midnight UTC of a date such as 2026-03-02; null for one in other words. */
  private static @Nullable Long startOf(String date) {
    try {
      return LocalDate.parse(date).toEpochDay() * SECONDS_A_DAY;
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
