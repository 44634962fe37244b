package io.runout.report.document.model;

import io.runout.report.text.Html;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the templates are given. The names of its components, and of the records in it, are public:
 * docs/templates.md lists them.
 *
 * @param verdict null where the study has no requirements
 * @param notices what page one must say about data that were not measured
 * @param analyses each quantity's fields as the report writes them, by analysis, group and quantity
 */
public record DocumentModel(
    Front report,
    @Nullable Decision verdict,
    List<Html> notices,
    List<Section> sections,
    Map<String, Map<String, Map<String, Map<String, Html>>>> analyses) {

  /** The title block. Whatever the study does not give is empty. */
  public record Front(
      Html title,
      Html subtitle,
      List<String> authors,
      String organisation,
      String documentNumber,
      String revision,
      String date,
      Html logo,
      List<Signature> signatures) {}

  /** A place to sign; the label is "Prepared", "Checked" or "Approved". */
  public record Signature(String label, String name, String role, String date) {}

  /**
   * PASS or FAIL, in a sentence and as the table of requirements.
   *
   * @param reserved whether it passes with reservations, which the blocks then list
   */
  public record Decision(boolean passes, boolean reserved, Html text, List<Block> blocks) {}

  /**
   * A heading and what stands between it and the next.
   *
   * @param number such as "2.1" or "A"; empty for none
   * @param level 1 for a section, 2 and 3 for subsections; 0 for text before the first heading
   */
  public record Section(
      String id, String number, Html title, int level, boolean appendix, List<Block> blocks) {}
}
