package io.runout.analysis.model;

import io.runout.message.Message;
import io.runout.stats.law.Law;
import io.runout.stats.law.Parameter;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.Sample;
import io.runout.study.EstimatorSpec;
import io.runout.study.ModelSpec;
import java.util.List;
import java.util.Locale;

/** A study's model as it applies to one group. */
public record Model(ModelSpec spec, Law law, Fixed fixed) {
  public List<Parameter> free() {
    return law.free(fixed);
  }

  public int freeParameters() {
    return free().size();
  }

  /** Whether a lower or upper threshold is estimated. */
  public boolean hasFreeThreshold() {
    return free().stream().anyMatch(Parameter::isThreshold);
  }

  public Fitter fitter(EstimatorSpec estimator) {
    return law.fitter(fixed, Estimators.procedure(estimator));
  }

  /** A group's lives as the law reads them. */
  public Sample read(Sample sample) {
    return law.needsPositiveLives() ? sample.aboveZero() : sample;
  }

  /** Its name in the report: the study's label, or its law and what is fixed. */
  public String label() {
    List<String> given = law.parameters().stream().map(Parameter::name).filter(fixed::has).toList();
    String name = law.label().substring(0, 1).toUpperCase(Locale.ROOT) + law.label().substring(1);
    String suffix =
        given.isEmpty()
            ? ""
            : freeParameters() == 0 ? " as given" : " with fixed " + String.join(" and ", given);
    return spec.fields().getOr(ModelSpec.LABEL, name + suffix);
  }

  // TRANSITIONAL: to replace label()
  public Message title() {
    return Message.verbatim(label());
  }

  /** The same model with one more parameter fixed. */
  public Model fixing(String parameter, double value) {
    return new Model(spec, law, fixed.with(parameter, value));
  }
}
