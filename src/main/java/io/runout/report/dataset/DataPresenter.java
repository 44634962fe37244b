package io.runout.report.dataset;

import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import java.util.List;

/** The tables and figures that need no analysis: a dataset's own columns, and the user's images. */
public final class DataPresenter implements Presenter {
  /** The style for what is said of the dataset that a table or figure names. */
  static NumberStyle numbers(Request request) {
    return request
        .numbers()
        .in(request.numbers().wording().ofStrengths(request.dataset().isOfStrengths()));
  }

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(new RowsTable());
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(new ScatterFigure(), new ImageFigure());
  }
}
