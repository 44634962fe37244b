package io.runout.analysis.result;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A printed value set beside the computed one.
 *
 * @param quantity the name with its field, as in {@code shape.se}
 * @param printed the value as the study wrote it, so that its last digit is known
 * @param computed null where there is nothing to compare with
 * @param explanation the study's explanation; may be empty
 * @param hint by which other method or convention the printed value comes out, if any
 */
public record AuditEntry(
    String analysis,
    String group,
    String quantity,
    String printed,
    double printedValue,
    @Nullable Double computed,
    double tolerance,
    Finding finding,
    String source,
    String explanation,
    Message hint,
    List<Caveat> warnings) {
  public AuditEntry withHint(Message other) {
    return new AuditEntry(
        analysis,
        group,
        quantity,
        printed,
        printedValue,
        computed,
        tolerance,
        finding,
        source,
        explanation,
        other,
        warnings);
  }

  /** What the comparison showed. */
  public enum Finding {
    REPRODUCED,
    EXPLAINED,
    UNEXPLAINED,
    INPUT,
    NOT_CHECKABLE
  }
}
