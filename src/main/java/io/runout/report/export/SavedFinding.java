package io.runout.report.export;

import io.runout.analysis.result.AuditEntry;
import io.runout.report.text.Words;
import io.runout.study.schema.Types;

/** An entry of {@code audit} in results.json, put into plain words. */
public record SavedFinding(JsonObject json) {
  public boolean is(AuditEntry.Finding finding) {
    return json.text("finding").equals(Types.spell(finding));
  }

  public boolean fails() {
    return is(AuditEntry.Finding.UNEXPLAINED);
  }

  /** The quantity and where it was printed: "life[modified].shape (Table 1)". */
  public String subject() {
    String source = json.text("source");
    return SavedResults.subject(json) + (source.isEmpty() ? "" : " (" + source + ")");
  }

  /** "printed 6.310, computed 6.41237", and the study's explanation and any hint. */
  public String evidence() {
    Double computed = json.number("computed");
    String explanation =
        (Words.sentence(json.text("explanation")) + " " + json.text("hint")).strip();
    return "printed "
        + json.text("printed")
        + (computed == null
            ? ""
            : ", computed "
                + SavedVerdict.plain(
                    computed, Math.max(6, Math.min(17, json.text("printed").length()))))
        + (explanation.isEmpty() ? "" : ". " + explanation);
  }

  static String words(AuditEntry.Finding finding) {
    return switch (finding) {
      case REPRODUCED -> "reproduced";
      case EXPLAINED -> "different with an explanation";
      case UNEXPLAINED -> "different with no explanation";
      case INPUT -> "used as input";
      case NOT_CHECKABLE -> "not checkable";
    };
  }
}
