package io.runout.report.document;

import io.runout.report.document.model.Block;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.text.Html;
import java.util.List;

/**
 * Estimates how long the PDF will be. To know would take a whole further layout, and the answer
 * only decides whether it has contents.
 */
final class Length {
  private static final int FEW_PAGES = 7;
  private static final int LINES_ON_A_PAGE = 52;
  private static final int LINES_OF_A_FIGURE = 25;
  private static final int LINES_AROUND_A_TABLE = 6;
  private static final int CHARACTERS_ON_A_LINE = 110;

  private Length() {}

  static boolean isShort(List<DocumentModel.Section> sections, List<Block> verdict) {
    int lines =
        lines(verdict) + sections.stream().mapToInt(section -> 2 + lines(section.blocks())).sum();
    return lines <= FEW_PAGES * LINES_ON_A_PAGE;
  }

  private static int lines(List<Block> blocks) {
    return blocks.stream().mapToInt(Length::lines).sum();
  }

  private static int lines(Block block) {
    if (block instanceof Block.Text text) {
      return lines(text.text());
    } else if (block instanceof Block.Tabular table) {
      return table.parts().stream()
          .mapToInt(
              part ->
                  LINES_AROUND_A_TABLE
                      + part.bodies().stream().mapToInt(body -> body.rows().size()).sum())
          .sum();
    } else if (block instanceof Block.Warnings warnings) {
      return warnings.items().stream().mapToInt(warning -> lines(warning.message())).sum();
    } else if (block instanceof Block.Entries entries) {
      return entries.items().stream().mapToInt(entry -> lines(entry.text())).sum();
    }
    return block instanceof Block.Graphic ? LINES_OF_A_FIGURE : 0;
  }

  private static int lines(Html text) {
    return 1 + text.markup().length() / CHARACTERS_ON_A_LINE;
  }
}
