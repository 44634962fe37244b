package io.runout.report.document.prose;

import io.runout.analysis.plan.Plan;
import io.runout.report.text.Html;
import io.runout.report.text.RichText;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.ReportSpec;
import io.runout.study.ReportSpec.BuiltIn;
import io.runout.study.ReportSpec.SectionSpec;
import io.runout.study.StudyException;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The study's sections, read and checked, with the built-in ones in their places. */
public record Manuscript(List<Part> parts) {
  /**
   * One entry of {@code sections}.
   *
   * @param builtIn what follows the passages; null for nothing
   */
  public record Part(List<Passage> passages, @Nullable BuiltIn builtIn, boolean appendix) {
    /** Whether it opens with a section's heading of its own. */
    public boolean isTitled() {
      return !passages.isEmpty()
          && passages.get(0) instanceof Passage.Heading heading
          && heading.level() == 1;
    }

    static Part of(BuiltIn builtIn) {
      return new Part(List.of(), builtIn, builtIn.isAppendix());
    }
  }

  /** Reads every text, and reports each mistake in it. */
  public static Manuscript check(Plan plan, Inputs inputs, Problems problems) {
    Fields report = plan.study().report().fields();
    List<BuiltIn> omitted = report.getOr(ReportSpec.OMIT, List.of());
    report.getOr(ReportSpec.SUMMARY, List.of()).forEach(name -> plan.analysis(name, problems));
    TagReader tags = new TagReader(plan, problems);
    List<Part> parts = new ArrayList<>();
    Set<String> ids = new LinkedHashSet<>();
    for (SectionSpec section : report.getOr(ReportSpec.SECTIONS, List.of())) {
      Fields fields = section.fields();
      BuiltIn builtIn = fields.find(SectionSpec.BUILT_IN).orElse(null);
      if (builtIn != null && (omitted.contains(builtIn) || position(parts, builtIn) >= 0)) {
        problems.add(
            fields.at(SectionSpec.BUILT_IN),
            "the section '"
                + Types.spell(builtIn)
                + "' is "
                + (omitted.contains(builtIn) ? "both listed and omitted" : "listed twice"),
            "Remove one of the two.");
      }
      fields
          .find(SectionSpec.ID)
          .filter(id -> ids.contains(id.text()))
          .ifPresent(
              id ->
                  problems.add(
                      id.at(),
                      "two sections have the id '" + id.text() + "'",
                      "Give each its own."));
      List<Passage> passages = passages(fields, tags, inputs, problems);
      passages.stream()
          .filter(Passage.Heading.class::isInstance)
          .forEach(heading -> ids.add(((Passage.Heading) heading).id()));
      parts.add(
          new Part(
              passages,
              builtIn,
              fields.getOr(SectionSpec.APPENDIX, builtIn != null && builtIn.isAppendix())));
    }
    // Last first, so that each finds the ones that follow it in place.
    List<BuiltIn> order = new ArrayList<>(List.of(BuiltIn.values()));
    order.removeAll(omitted);
    for (int i = order.size() - 1; i >= 0; i--) {
      if (position(parts, order.get(i)) < 0) {
        parts.add(place(order.get(i), parts), Part.of(order.get(i)));
      }
    }
    order.stream()
        .filter(builtIn -> builtIn != BuiltIn.AUDIT || !plan.study().published().isEmpty())
        .forEach(builtIn -> ids.add(Types.spell(builtIn)));
    tags.checkSections(ids);
    return new Manuscript(List.copyOf(parts));
  }

  public boolean has(BuiltIn section) {
    return position(parts, section) >= 0;
  }

  /** Whether some text places a table or figure. */
  public boolean places(Tag.Place place) {
    return parts.stream().anyMatch(part -> part.passages().contains(new Passage.Placed(place)));
  }

  /** The name by which text refers to a heading. */
  static String idOf(String title) {
    return RichText.plain(title)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '-');
  }

  private static int place(BuiltIn builtIn, List<Part> parts) {
    if (builtIn == BuiltIn.SUMMARY) {
      return 0;
    }
    if (builtIn.isAppendix()) {
      // After the study's own appendices, and before a provenance that ends the report.
      boolean ended = !parts.isEmpty() && position(parts, BuiltIn.PROVENANCE) == parts.size() - 1;
      return parts.size() - (ended ? 1 : 0);
    }
    if (builtIn == BuiltIn.CONTENTS) {
      // Text with no heading goes on from the summary, so the contents follow that too.
      int place = position(parts, BuiltIn.SUMMARY) + 1;
      while (place < parts.size()
          && parts.get(place).builtIn() == null
          && !parts.get(place).isTitled()) {
        place++;
      }
      return place;
    }
    for (int i = 0; i < parts.size(); i++) {
      BuiltIn other = parts.get(i).builtIn();
      if ((other != null && other.compareTo(builtIn) > 0) || parts.get(i).appendix()) {
        return i;
      }
    }
    return parts.size();
  }

  private static int position(List<Part> parts, BuiltIn builtIn) {
    return IntStream.range(0, parts.size())
        .filter(i -> parts.get(i).builtIn() == builtIn)
        .findFirst()
        .orElse(-1);
  }

  private static List<Passage> passages(
      Fields fields, TagReader tags, Inputs inputs, Problems problems) {
    List<Passage> passages = new ArrayList<>();
    Optional<String> title = fields.find(SectionSpec.TITLE);
    title.ifPresent(text -> passages.add(new Passage.Heading(idOf(text), Html.of(text), 1)));
    try {
      source(fields, inputs)
          .ifPresent(
              source ->
                  passages.addAll(
                      new Markdown(source, tags, inputs, problems).read(title.isPresent())));
    } catch (StudyException e) {
      problems.addAll(e);
    } catch (StackOverflowError e) {
      problems.add(
          fields.at(),
          "this section's text is nested too deeply",
          "Use fewer levels of lists, quotations and emphasis.");
    }
    fields
        .find(SectionSpec.ID)
        .ifPresent(
            id -> {
              if (!passages.isEmpty() && passages.get(0) instanceof Passage.Heading heading) {
                passages.set(0, new Passage.Heading(id.text(), heading.title(), heading.level()));
              } else {
                problems.add(id.at(), "this section has an 'id' but no heading", "Add a 'title'.");
              }
            });
    return passages;
  }

  private static Optional<ProseSource> source(Fields fields, Inputs inputs) {
    return fields
        .find(SectionSpec.TEXT)
        .map(text -> new ProseSource(text.text(), text.at(), ReportFiles.lines(inputs.study()), ""))
        .or(
            () ->
                fields
                    .find(SectionSpec.FILE)
                    .map(
                        name -> {
                          Inputs.Input file = inputs.open(name, Inputs.Role.TEXT);
                          String text = ReportFiles.text(file);
                          return new ProseSource(
                              text,
                              file.location(),
                              text.lines().toList(),
                              file.name().substring(0, file.name().lastIndexOf('/') + 1));
                        }));
  }
}
