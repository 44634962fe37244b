package io.runout.stats.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How a law's location depends on the variables: a sum of terms, each times a coefficient of its
 * name. A plain fit has the intercept alone. A term whose coefficient is fixed is an offset.
 */
public record Predictor(List<Term> terms) {
  public static final String INTERCEPT = "intercept";
  public static final Predictor CONSTANT =
      new Predictor(List.of(new Term(INTERCEPT, variables -> 1)));

  /** A function of the variables. */
  public record Term(String name, ToDoubleFunction<double[]> value) {}

  public Predictor plus(String name, ToDoubleFunction<double[]> value) {
    return new Predictor(Stream.concat(terms.stream(), Stream.of(new Term(name, value))).toList());
  }
}
