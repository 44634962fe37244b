package io.runout.analysis.curve;

import io.runout.message.Message;
import io.runout.study.schema.Types;
import java.util.List;

/** How life depends on load. */
public enum Relation {
  POWER,
  QUADRATIC,
  RANDOM_FATIGUE_LIMIT,
  STRAIN_LIFE;

  /** The parts of a strain, in the order of their lines. */
  static final List<String> PARTS = List.of("elastic", "plastic");

  Message title() {
    return Message.of("curve.relation." + Types.spell(this));
  }

  /** The parameters that a model may fix. */
  List<String> fixable() {
    return switch (this) {
      case POWER -> List.of("slope", "sigma");
      case QUADRATIC -> List.of("sigma");
      case RANDOM_FATIGUE_LIMIT -> List.of("slope", "sigma", "fatigue-limit-sigma");
      case STRAIN_LIFE -> List.of();
    };
  }

  /** The part of the strain that each fitted line is for; a curve's only line has no name. */
  public List<String> parts() {
    return this == STRAIN_LIFE ? PARTS : List.of("");
  }

  /** The name of a quantity of one part's line. */
  public static String quantity(String part, String own) {
    return part.isEmpty() ? own : part + "." + own;
  }
}
