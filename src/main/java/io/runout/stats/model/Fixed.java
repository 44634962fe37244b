package io.runout.stats.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The parameters of a model that are given, by name. All others are estimated. */
public record Fixed(Map<String, Double> values) {
  public static final Fixed NONE = new Fixed(Map.of());

  public Fixed {
    values = Map.copyOf(values);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public double get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  public double getOr(String name, double otherwise) {
    Double value = values.get(name);
    return value == null ? otherwise : value;
  }

  public Fixed with(String name, double value) {
    Map<String, Double> more = new HashMap<>(values);
    more.put(name, value);
    return new Fixed(more);
  }
}
