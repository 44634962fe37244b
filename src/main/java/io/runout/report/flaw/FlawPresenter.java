package io.runout.report.flaw;

import io.runout.analysis.result.AnalysisResult;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.stats.flaw.FlawPopulations;
import io.runout.study.ExhibitSpec;
import java.util.List;
import java.util.Optional;

/** The table of flaw populations, and what the summary says of them. */
public final class FlawPresenter implements Presenter {
  /** With more groups than this, the table says it better than sentences. */
  private static final int MOST_SENTENCES = 4;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(new PopulationsTable());
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    return FlawFit.of(analysis).stream().anyMatch(fit -> fit.group().isEstimable())
        ? SimpleKind.defaults(analysis, PopulationsTable.KIND)
        : List.of();
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    List<FlawFit> fits =
        FlawFit.of(analysis).stream()
            .filter(fit -> fit.group().isEstimable() && fit.group().data() != null)
            .toList();
    return fits.size() > MOST_SENTENCES
        ? List.of()
        : fits.stream()
            .filter(fit -> !conclusion(fit).equals(Message.NONE))
            .map(
                fit ->
                    Message.joined(
                        ": ",
                        List.of(
                            analysis.groups().size() > 1 ? fit.group().title() : Message.NONE,
                            conclusion(fit))))
            .map(numbers.about(List.of(analysis))::say)
            .toList();
  }

  /** One group's shares are not the result of several. */
  @Override
  public Optional<String> result(AnalysisResult analysis, NumberStyle numbers) {
    return analysis.groups().size() > 1
        ? Optional.empty()
        : Presenter.super.result(analysis, numbers);
  }

  private static Message conclusion(FlawFit fit) {
    if (fit.group().warnings().stream()
        .anyMatch(warning -> warning.code().equals("fewer-populations"))) {
      return Message.of(fit.populations().size() > 2 ? "flaw.not-so-many" : "flaw.no-second");
    }
    List<Message> shares =
        fit.populations().stream().flatMap(population -> share(fit, population).stream()).toList();
    return shares.isEmpty()
        ? Message.NONE
        : Message.of("flaw.attribution").with("shares", Message.all(shares));
  }

  private static Optional<Message> share(FlawFit fit, String population) {
    Optional<Double> observed = fit.value(population, FlawPopulations.OBSERVED_SHARE);
    return fit.value(population, FlawPopulations.SHARE_IN_TEST)
        .map(
            share ->
                Message.of(
                        observed.isPresent() ? "flaw.attributed-and-observed" : "flaw.attributed")
                    .with("share", percent(share))
                    .with("population", population)
                    .with("observed", percent(observed.orElse(0.0))));
  }

  /** To two digits, and near 100% to as many as keep it below. */
  private static Amount percent(double share) {
    return new Amount(Amount.Form.PERCENT, share, 2);
  }
}
