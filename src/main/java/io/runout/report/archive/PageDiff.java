package io.runout.report.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Finds where a PDF shows something else than the report that was just made. */
public final class PageDiff {
  private PageDiff() {}

  /** A line for each difference. */
  public static List<String> between(ReportPdf found, ReportPdf made) throws IOException {
    List<String> changes = new ArrayList<>();
    if (found.pages.size() != made.pages.size()) {
      changes.add(
          "the number of pages is " + found.pages.size() + ", and should be " + made.pages.size());
    }
    List<Integer> content = differing(found, made, ShownPage::content);
    name(content, "the content differs", changes);
    List<Integer> fonts = differing(found, made, ShownPage::fonts);
    if (content.isEmpty()) {
      name(fonts, "the fonts differ", changes);
    } else if (!content.containsAll(fonts)) {
      changes.add("the fonts, which the pages share, differ too");
    }
    name(
        differing(found, made, ShownPage::annotations).stream()
            .filter(page -> !content.contains(page))
            .toList(),
        "an annotation or a link was added, changed or removed",
        changes);
    if (!found.settings.equals(made.settings)) {
      changes.add("the file has a script, a form or a setting that can change what the pages show");
    }
    List<Integer> signed =
        found.signedPages().stream()
            .filter(page -> page <= made.pages.size() && !content.contains(page))
            .toList();
    if (!signed.isEmpty()) {
      try (PDDocument own = Loader.loadPDF(made.file)) {
        for (int page : signed) {
          Covered.on(own.getPage(page - 1), found.pages.get(page - 1).signatures())
              .ifPresent(what -> changes.add("page " + page + ": a signature covers " + what));
        }
      }
    }
    return changes;
  }

  private static List<Integer> differing(
      ReportPdf found, ReportPdf made, Function<ShownPage, Object> aspect) {
    return IntStream.range(0, Math.min(found.pages.size(), made.pages.size()))
        .filter(i -> !aspect.apply(found.pages.get(i)).equals(aspect.apply(made.pages.get(i))))
        .mapToObj(i -> i + 1)
        .toList();
  }

  private static void name(List<Integer> pages, String fault, List<String> changes) {
    if (!pages.isEmpty()) {
      changes.add(list(pages) + ": " + fault);
    }
  }

  /** As in "pages 1, 4". */
  public static String list(List<Integer> pages) {
    return (pages.size() == 1 ? "page " : "pages ")
        + pages.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
