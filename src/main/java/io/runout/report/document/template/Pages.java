package io.runout.report.document.template;

import io.runout.message.Message;
import io.runout.report.table.TextWidth;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RichText;
import io.runout.study.ReportSpec;
import io.runout.study.Study;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts the body that the templates wrote into a whole page, for the screen or for print. No
 * template can change this frame.
 */
public record Pages(TemplateSet templates, Study study, String language, NumberStyle numbers) {
  /** Whatever slipped into the page, a browser would neither run it nor fetch it. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

  /**
   * What a browser knows without being told. Flying Saucer's own list is many times longer, and
   * slow to match.
   */
  private static final String DEFAULTS =
      """
      html, body, div, p, h1, h2, h3, h4, h5, h6, ul, ol, dl, dt, dd, pre, hr, blockquote, address, article,
      aside, figure, figcaption, footer, header, main, nav, section { display: block }
      head { display: none }
      li { display: list-item }
      ul { list-style-type: disc }
      ol { list-style-type: decimal }
      table { display: table }
      caption { display: table-caption }
      colgroup { display: table-column-group }
      col { display: table-column }
      thead { display: table-header-group }
      tbody { display: table-row-group }
      tfoot { display: table-footer-group }
      tr { display: table-row }
      td, th { display: table-cell }
      img { display: inline-block }
      br:before { content: "\\A"; white-space: pre-line }
      b, strong, h5, h6 { font-weight: bold }
      i, em, cite, var { font-style: italic }
      u, ins { text-decoration: underline }
      s, del { text-decoration: line-through }
      small { font-size: 0.83em }
      .screen-only { display: none }
      """;

  /** A study's own style sheets may know nothing of the header, and must not get it in the text. */
  private static final String NO_HEADER = ".running-header { display: none }\n";

  /** Stands for the words and counters of the page number, in a style sheet. */
  private static final String PAGE_NUMBER = "say(\"report.page\")";

  private static final Pattern PADDED = Pattern.compile("class=\"number((?: [lr]\\d{1,2}){1,2})\"");

  public String screen(String body) {
    String padding = padding(body, quarters -> quarters / 4.0 + "ch");
    return "<!DOCTYPE html>\n"
        + page(
            "<meta charset=\"utf-8\"/>\n<meta http-equiv=\"Content-Security-Policy\" content=\""
                + POLICY
                + "\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n",
            NO_HEADER
                + templates.text("report.css")
                + templates.text("screen.css")
                + padding
                + templates.addedCss(),
            body);
  }

  public String print(String body) {
    // Both sizes leave a text block 471 points wide.
    String size =
        study.report().pageSize() == ReportSpec.PageSize.A4
            ? "A4; margin-left: 62pt; margin-right: 62pt"
            : "letter; margin-left: 70.5pt; margin-right: 70.5pt";
    String padding =
        padding(body, quarters -> Math.round(250 * quarters * TextWidth.DIGIT) / 1000.0 + "em");
    String css =
        "@page { size: "
            + size
            + " }\n"
            + DEFAULTS
            + NO_HEADER
            + templates.text("report.css")
            + templates.text("print.css")
            + padding
            + templates.addedCss();
    return page("", Html.escape(css.replace(PAGE_NUMBER, pageNumber())), body);
  }

  /** "Page 1 of 3" as a value of CSS's {@code content}. */
  private String pageNumber() {
    String text =
        numbers.say(Message.of("report.page").with("page", "\ue000").with("pages", "\ue001"));
    return ("\""
            + RichText.plain(text).replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\s", " ")
            + "\"")
        .replace("\ue000", "\" counter(page) \"")
        .replace("\ue001", "\" counter(pages) \"");
  }

  private String page(String head, String css, String body) {
    List<String> authors = study.report().fields().getOr(ReportSpec.AUTHORS, List.of());
    String author =
        authors.isEmpty()
            ? ""
            : "<meta name=\"author\" content=\""
                + Html.escape(String.join(", ", authors))
                + "\"/>\n";
    return Html.legal(
            "<html xmlns=\"http://www.w3.org/1999/xhtml\" lang=\""
                + language
                + "\">\n<head>\n"
                + head
                + author
                + "<title>"
                + Html.escape(RichText.plain(study.title()))
                + "</title>\n<style>\n"
                + css
                + "</style>\n</head>\n<body>\n")
        + body
        + "</body>\n</html>\n";
  }

  /**
   * The classes that bring decimal marks into line: l3 pads a number by three quarters of a digit
   * on its left.
   */
  private static String padding(String body, IntFunction<String> length) {
    Set<String> used = new TreeSet<>();
    for (Matcher cell = PADDED.matcher(body); cell.find(); ) {
      used.addAll(List.of(cell.group(1).strip().split(" ", -1)));
    }
    return used.stream()
        .map(
            name ->
                "td.number."
                    + name
                    + " { padding-"
                    + (name.startsWith("l") ? "left: " : "right: ")
                    + length.apply(Integer.parseInt(name.substring(1)))
                    + " }\n")
        .collect(Collectors.joining());
  }
}
