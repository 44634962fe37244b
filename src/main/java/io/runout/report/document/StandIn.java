package io.runout.report.document;

import io.runout.report.Provenance;
import io.runout.report.document.model.Block;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.document.model.Drawings;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.report.table.TableLayout;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import java.util.List;
import java.util.Map;

/**
 * A document with one block of each type and no result in it, on which a study's own templates are
 * tried before anything is fitted.
 */
public final class StandIn {
  private StandIn() {}

  public static DocumentModel of(TitleBlock title) {
    Html text = Html.of("Text");
    Table table =
        Table.of(
            "Table",
            List.of(Table.Column.of("Value")),
            List.of(List.of(Cell.number(1.0))),
            List.of());
    Block.Caption caption = new Block.Caption("exhibit", "Exhibit 1", text, "simulated");
    List<Block> blocks =
        List.of(
            Block.Text.paragraph(text),
            new Block.Tabular(caption, TableLayout.of(table, NumberStyle.DEFAULT), List.of(text)),
            new Block.Graphic(caption, Drawings.placeholder(0, "Figure"), List.of(text)),
            new Block.Warnings(List.of(new Block.Warning("code", text, text, false))),
            new Block.Contents(),
            new Block.Entries("references", List.of(new Block.Entry("entry", text, text))));
    Provenance provenance =
        new Provenance(
            "",
            List.of(),
            Map.of(),
            new Provenance.Git(Provenance.State.NO_REPOSITORY, null),
            null,
            null);
    return new DocumentModel(
        title.front(
            provenance, new Drawings(NumberStyle.DEFAULT, neverDrawn -> {}), NumberStyle.DEFAULT),
        title.study().requirements().isEmpty()
            ? null
            : new DocumentModel.Decision(true, false, text, blocks),
        List.of(text),
        List.of(new DocumentModel.Section("section", "1", text, 1, false, blocks, false)),
        Map.of(),
        new DocumentModel.Phrases(NumberStyle.DEFAULT));
  }
}
