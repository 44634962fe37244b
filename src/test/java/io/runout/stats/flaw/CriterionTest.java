package io.runout.stats.flaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Sample;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The analytic derivatives, against differences of the values. */
class CriterionTest {
  @Test
  void derivativesAreThoseOfTheValue() {
    Sample labelled = Flaws.labelled("BB-BBB-BBBABAA-AAAA-AAAA");
    for (Arrangement arrangement : Arrangement.values()) {
      FlawPopulations family = Flaws.family(arrangement, true);
      double[] values =
          Arrays.copyOf(
              new double[] {2.5, 900, 175, 1.4, 200, 18, 0.4}, family.parameters().size());
      Origins origins = Origins.of(labelled, family.populations());
      check(family, Fixed.NONE, values, new FlawLikelihood(origins));
      for (Procedure.Direction direction : Procedure.Direction.values()) {
        check(family, Fixed.NONE, values, FlawRegression.of(labelled, Flaws.regression(direction)));
      }
    }
  }

  @Test
  void fixedFractionsAreHeldAmongSeveral() {
    FlawPopulations family =
        new FlawPopulations(
            Arrangement.EXCLUSIVE, false, List.of("A", "B", "C", "D"), 0, Double.NaN, false);
    Fixed fixed = Fixed.NONE.with("B.fraction", 0.2);
    check(
        family,
        fixed,
        new double[] {2, 90, 1.5, 300, 0.2, 3, 700, 0.3, 5, 1100, 0.25},
        new FlawLikelihood(Origins.none(Flaws.UNLABELLED, 4)));
  }

  private static void check(
      FlawPopulations family, Fixed fixed, double[] values, Criterion criterion) {
    FlawDistribution law = Flaws.at(family, values);
    FlawCoordinates coordinates =
        new FlawCoordinates(
            Constraints.of(
                family.template(fixed),
                Origins.none(Flaws.UNLABELLED, law.size()),
                Double.NaN,
                false),
            law);
    Flaws.assertClose(Flaws.values(coordinates.law(coordinates.theta(law))), 1e-12, values);
    double[] theta = Arrays.stream(coordinates.theta(law)).map(at -> at - 0.1).toArray();
    Objective objective = criterion.on(coordinates);
    Expansion exact = objective.expand(theta);
    Expansion rough = Differences.expand(objective::value, theta);
    assertThat(exact.value()).isCloseTo(rough.value(), within(1e-9));
    for (int i = 0; i < theta.length; i++) {
      assertThat(exact.gradient()[i])
          .isCloseTo(rough.gradient()[i], within(1e-4 * (1 + Math.abs(rough.gradient()[i]))));
      for (int j = 0; j < theta.length; j++) {
        assertThat(exact.hessian()[i][j])
            .as("%s %d %d", law, i, j)
            .isCloseTo(rough.hessian()[i][j], within(1e-3 * (1 + Math.abs(rough.hessian()[i][j]))));
      }
    }
  }
}
