package io.runout.report.document.model;

import io.runout.message.Catalogue;
import io.runout.message.Wording;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Map<String, Map<String, Map<String, Map<String, Html>>>> analyses,
    Phrases say) {
  /** What templates call as {@code say("key")}. */
  public record Phrases(NumberStyle numbers) {
    /** The text of a key; nothing where there is none, or where it needs arguments. */
    public Optional<Html> text(String key) {
      return Catalogue.text(Catalogue.ENGLISH, key)
          .filter(text -> Catalogue.base(key).equals(key) && Wording.placeholders(text).isEmpty())
          .map(any -> Html.of(numbers.say(key)));
    }
  }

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
      List<Signature> signatures,
      Html header,
      Html footer) {}

  /** A place to sign, with a label such as "Prepared" and a heading such as "Prepared by". */
  public record Signature(String label, String heading, String name, String role, String date) {}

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
   * @param screenOnly whether the PDF does without it
   */
  public record Section(
      String id,
      String number,
      Html title,
      int level,
      boolean appendix,
      List<Block> blocks,
      boolean screenOnly) {
    public Section forScreenOnly() {
      return new Section(id, number, title, level, appendix, blocks, true);
    }
  }
}
