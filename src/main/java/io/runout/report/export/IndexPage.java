package io.runout.report.export;

import io.runout.message.Catalogue;
import io.runout.report.text.RichText;
import io.runout.report.workbook.TableWorkbook;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes index.html, the list of the studies in an output folder. Every run writes it, so it uses
 * no template engine: loading one would take as long as the rest of a run in which nothing changed.
 */
public final class IndexPage {
  /** The file's name. */
  public static final String FILE = "index.html";

  static final List<String> HEADINGS = List.of("Verdict", "Study", "Files");

  private static final String GENERATOR = "<meta name=\"generator\" content=\"Runout\"";

  /** What marks the page as Runout's, with the hash that shows whether it was edited. */
  private static final Pattern MARK = Pattern.compile(GENERATOR + "(?: data-sha256=\"(\\w*)\")?>");

  private static final List<List<String>> LINKS =
      List.of(
          List.of(FILE, "Overview"),
          List.of("report.html", "HTML"),
          List.of("report.pdf", "PDF"),
          List.of(TableWorkbook.FILE, "XLSX"),
          List.of(ResultsJson.FILE, "JSON"),
          List.of(Exports.CSV, "CSV"));

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="%s">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      %s>
      <title>%s</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.6rem; }
      table { border-collapse: collapse; width: 100%%; border-block: 2px solid #1b1b1b; }
      th, td { text-align: left; vertical-align: baseline; padding: .6rem .8rem .6rem 0; border-bottom: 1px solid #ccc; }
      td:nth-child(2) { overflow-wrap: anywhere; }
      small { display: block; color: #555; }
      a { color: #0b5394; }
      .PASS, .FAIL, .ERROR, .STALE { font-weight: bold; }
      .PASS { color: #176b36; }
      .PASS.reserved { color: #8a5300; }
      .FAIL, .ERROR { color: #b3261e; }
      </style>
      </head>
      <body>
      <h1>%s</h1>
      %s<table>
      <thead><tr>%s</tr></thead>
      <tbody>
      %s</tbody>
      </table>
      </body>
      </html>
      """;

  /**
   * One study.
   *
   * @param results those of its last whole build; null where there is none, or they were altered
   * @param files the files of that build
   * @param lots what came of each lot, where the study is a series
   */
  public record Entry(
      String name,
      @Nullable SavedResults results,
      Set<String> files,
      int warnings,
      State state,
      List<Standing> lots) {}

  /** Whether a study's files can be taken at their word. */
  public enum State {
    CURRENT,
    /** The last attempt to build it failed. */
    FAILED,
    /** Its study file is gone. */
    VANISHED
  }

  private IndexPage() {}

  /** The page, not yet sealed. */
  public static String write(List<Entry> entries) {
    StringBuilder rows = new StringBuilder();
    entries.forEach(entry -> rows.append(row(entry)));
    return page(Catalogue.ENGLISH, "Studies", "", List.of(), HEADINGS, rows.toString());
  }

  /**
   * A page with a table of the given rows, beneath a notice in bold, unless that is empty, and some
   * paragraphs.
   */
  static String page(
      String language,
      String title,
      String notice,
      List<String> leads,
      List<String> headings,
      String rows) {
    return PAGE.formatted(
        Escapes.xml(language),
        GENERATOR,
        Escapes.xml(title),
        Escapes.xml(title),
        (notice.isEmpty() ? "" : "<p><strong>" + Escapes.xml(notice) + "</strong></p>\n")
            + leads.stream()
                .map(lead -> "<p>" + Escapes.xml(lead) + "</p>\n")
                .collect(Collectors.joining()),
        headings.stream()
            .map(heading -> "<th>" + Escapes.xml(heading) + "</th>")
            .collect(Collectors.joining()),
        rows);
  }

  /** A page with a hash in its mark; with none, if that is empty. */
  public static String sealed(String page, String hash) {
    return MARK.matcher(page)
        .replaceFirst(GENERATOR + (hash.isEmpty() ? "" : " data-sha256=\"" + hash + "\"") + ">");
  }

  /** The hash in a page's mark, which may be empty; nothing for a page that is not Runout's. */
  public static Optional<String> seal(String page) {
    return MARK.matcher(page)
        .results()
        .findFirst()
        .map(mark -> Objects.toString(mark.group(1), ""));
  }

  private static String row(Entry entry) {
    SavedResults results = entry.results();
    String note =
        switch (entry.state()) {
          case CURRENT -> results == null ? "Its output was altered. Build it again." : "";
          case FAILED -> "It could not be built.";
          case VANISHED -> "Its study file no longer exists.";
        };
    String doubt = entry.state() == State.VANISHED ? "STALE" : "ERROR";
    String links = links(entry.name(), entry.files());
    if (!entry.lots().isEmpty()) {
      String verdict = entry.state() == State.CURRENT ? Standing.worst(entry.lots()).word() : doubt;
      return row(
          verdict,
          verdict,
          entry.name(),
          entry.state() == State.VANISHED
              ? note
              : "Lots: "
                  + Standing.tally(entry.lots())
                  + "."
                  + (entry.warnings() > 0
                      ? " Warnings about the series: " + entry.warnings() + "."
                      : ""),
          links);
    }
    if (results == null) {
      return row(
          doubt,
          doubt,
          entry.name(),
          note,
          entry.state() == State.FAILED && entry.files().contains(Exports.SUMMARY)
              ? reasonLink(entry.name())
              : "");
    }
    List<String> notes = new ArrayList<>(List.of(entry.name() + "."));
    if (entry.state() != State.CURRENT) {
      notes.add(note + " The files are those of an earlier build.");
    } else {
      notes.addAll(results.tallies());
      if (entry.warnings() > 0) {
        notes.add("Warnings: " + entry.warnings() + ".");
      }
    }
    String verdict = entry.state() == State.CURRENT ? Standing.of(results).word() : doubt;
    return row(verdict, verdict, RichText.plain(results.title()), String.join(" ", notes), links);
  }

  /** Links to those of a folder's files that people open. */
  static String links(String name, Set<String> files) {
    return LINKS.stream()
        .filter(link -> files.contains(link.get(0)))
        .map(link -> link(name, link.get(0), link.get(1)))
        .collect(Collectors.joining(" "));
  }

  /** A link to the file that says why a folder could not be built. */
  static String reasonLink(String name) {
    return link(name, Exports.SUMMARY, Exports.SUMMARY);
  }

  private static String link(String name, String file, String text) {
    String folder = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    return "<a href=\"" + folder + "/" + file + "\">" + text + "</a>";
  }

  /** A row, whose verdict is given in English, for its colour, and as it is shown. */
  static String row(String verdict, String shown, String title, String notes, String links) {
    return "<tr><td class=\""
        + (verdict.equals(Standing.RESERVED.word()) ? "PASS reserved" : verdict)
        + "\">"
        + Escapes.xml(shown)
        + "</td><td>"
        + Escapes.xml(title)
        + "<small>"
        + Escapes.xml(notes)
        + "</small></td><td>"
        + links
        + "</td></tr>\n";
  }
}
