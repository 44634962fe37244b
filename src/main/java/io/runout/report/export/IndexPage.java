package io.runout.report.export;

import io.runout.report.text.RequirementWords;
import io.runout.report.text.RichText;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes index.html, the list of the studies in an output folder. Every run writes it, so it uses
 * no template engine: loading one would take as long as the rest of a run in which nothing changed.
 */
public final class IndexPage {
  /** The file's name. */
  public static final String FILE = "index.html";

  private static final String GENERATOR = "<meta name=\"generator\" content=\"Runout\"";

  /** What marks the page as Runout's, with the hash that shows whether it was edited. */
  private static final Pattern MARK = Pattern.compile(GENERATOR + "(?: data-sha256=\"(\\w*)\")?>");

  private static final List<List<String>> LINKS =
      List.of(
          List.of("report.html", "HTML"),
          List.of("report.pdf", "PDF"),
          List.of(ResultsJson.FILE, "JSON"),
          List.of(Exports.CSV, "CSV"));

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      {mark}
      <title>Studies</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.6rem; }
      table { border-collapse: collapse; width: 100%; border-block: 2px solid #1b1b1b; }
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
      <h1>Studies</h1>
      <table>
      <thead><tr><th>Verdict</th><th>Study</th><th>Files</th></tr></thead>
      <tbody>
      {rows}</tbody>
      </table>
      </body>
      </html>
      """;

  /**
   * One study.
   *
   * @param results those of its last whole build; null where there is none, or they were altered
   * @param files the files of that build
   */
  public record Entry(
      String name, @Nullable SavedResults results, Set<String> files, int warnings, State state) {}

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
    return PAGE.replace("{mark}", GENERATOR + ">").replace("{rows}", rows);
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
    if (results == null) {
      return row(doubt, entry.name(), note, "");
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
    String folder = URLEncoder.encode(entry.name(), StandardCharsets.UTF_8).replace("+", "%20");
    StringJoiner links = new StringJoiner(" ");
    for (List<String> link : LINKS) {
      if (entry.files().contains(link.get(0))) {
        links.add("<a href=\"" + folder + "/" + link.get(0) + "\">" + link.get(1) + "</a>");
      }
    }
    return row(
        entry.state() == State.CURRENT ? results.headlineOr("Built") : doubt,
        RichText.plain(results.title()),
        String.join(" ", notes),
        links.toString());
  }

  private static String row(String verdict, String title, String notes, String links) {
    return "<tr><td class=\""
        + (verdict.equals(RequirementWords.RESERVED) ? "PASS reserved" : verdict)
        + "\">"
        + verdict
        + "</td><td>"
        + Escapes.xml(title)
        + "<small>"
        + Escapes.xml(notes)
        + "</small></td><td>"
        + links
        + "</td></tr>\n";
  }
}
