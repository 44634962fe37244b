package io.runout.analysis.plan;

import io.runout.data.ColumnUse;
import io.runout.study.AnalysisSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A kind of analysis. A new one is a class and a line in {@code Analyzer}. */
public interface AnalysisKind extends Kind {
  /** The families that its {@code model} may name. */
  default List<String> families() {
    return List.of();
  }

  /**
   * Whether it allows for left truncation, or refuses it itself. Any other kind is refused a
   * dataset with {@code entry}.
   */
  default boolean takesEntryAges() {
    return false;
  }

  /** Likewise for specimens of several sizes in one group. */
  default boolean takesMixedSizes() {
    return false;
  }

  /** The columns of its dataset that an analysis reads for itself. */
  default Map<ColumnUse.Purpose, Name> columns(Fields fields) {
    return Map.of();
  }

  /** An analysis with any files of its own read in. Those that cannot be are reported. */
  default AnalysisSpec withFiles(AnalysisSpec spec, Inputs inputs, Problems problems) {
    return spec;
  }

  /**
   * Checks an analysis against its data without estimating anything. It gives nothing only after
   * reporting why.
   */
  Optional<Analysis> plan(Planning planning);
}
