package io.runout.report.document.model;

import io.runout.report.table.Grid;
import io.runout.report.text.Html;
import io.runout.report.text.Words;
import java.util.List;

/** One piece of a section. Its type is also the name of the template that prints it. */
public sealed interface Block {
  String type();

  /** Paragraphs, lists and the like. */
  record Text(Html text) implements Block {
    public static Text paragraph(Html content) {
      return new Text(content.in("p"));
    }

    /** A paragraph on how something was done, which is set in smaller type. */
    public static Text method(Html content) {
      return new Text(new Html("<p class=\"method\">" + content.markup() + "</p>"));
    }

    /** The same, after a few words in bold. */
    public static Text method(String title, Html content) {
      return method(Html.of(Words.sentence(title)).in("strong").then(" ").then(content));
    }

    @Override
    public String type() {
      return "text";
    }
  }

  /**
   * What tables and figures have in common.
   *
   * @param label such as "Table 2"; empty for the unnumbered tables of the built-in sections
   * @param origin {@code simulated} or {@code reconstructed}; empty for measured data
   */
  record Caption(String id, String label, Html text, String origin) {}

  /** A table, in several parts if it is too wide for the page. */
  record Tabular(Caption caption, List<Grid> parts, List<Html> notes) implements Block {
    @Override
    public String type() {
      return "table";
    }
  }

  /** A figure. The drawing is a placeholder that each format fills in its own way. */
  record Graphic(Caption caption, Html drawing, List<Html> notes) implements Block {
    @Override
    public String type() {
      return "figure";
    }
  }

  /** Warnings, beside the result that they concern. */
  record Warnings(List<Warning> items) implements Block {
    @Override
    public String type() {
      return "warnings";
    }
  }

  /**
   * One warning.
   *
   * @param subject empty where there is nothing to tell apart
   * @param message the finding and, where the study accepts it, the reason, so that every template
   *     prints both
   */
  record Warning(String code, Html subject, Html message, boolean accepted) {}

  /** The table of contents. */
  record Contents() implements Block {
    @Override
    public String type() {
      return "contents";
    }
  }

  /** Labelled entries, such as references or the hashes of the inputs. */
  record Entries(String kind, List<Entry> items) implements Block {
    @Override
    public String type() {
      return "entries";
    }
  }

  /** One entry; its id is empty unless something links to it. */
  record Entry(String id, Html label, Html text) {}
}
