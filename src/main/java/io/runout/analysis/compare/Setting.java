package io.runout.analysis.compare;

import io.runout.analysis.result.QuantityName;
import io.runout.data.Dataset;
import io.runout.data.Group;
import io.runout.study.AnalysisSpec;
import io.runout.study.EstimatorSpec;
import java.util.List;

/** What both sorts of comparison are run on. */
record Setting(
    AnalysisSpec spec,
    Dataset dataset,
    EstimatorSpec estimator,
    List<Group> groups,
    List<Double> percentiles) {

  /** The names of the B-lives, such as {@code B10}. */
  List<String> lives() {
    return percentiles.stream().map(QuantityName::percentile).toList();
  }
}
