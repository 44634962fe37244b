package io.runout.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a4,595,842", "letter,612,792"})
  void hasPagesBookmarksAndEmbeddedFonts(String size, int width, int height) throws IOException {
    Reports.writeImage(folder.resolve("logo.png"));
    String yaml =
        Reports.withText("Усталость σ ✓")
            + "  page-size: "
            + size
            + "\n  document-number: ML-17\n  revision: B\n  logo: logo.png\n  approved: {role: Head of testing}\n"
            + "requirements: [{analysis: given, quantity: B10, at-least: 300}]";
    Report.Rendered rendered = Reports.render(folder, yaml, Report.Format.PDF);
    assertThat(rendered.warnings()).isEmpty();
    assertThat(rendered.files()).doesNotContainKey("report.html");
    try (PDDocument pdf = Loader.loadPDF(rendered.files().get("report.pdf"))) {
      assertThat(text(pdf, 1))
          .contains("PASS", "Both requirements are met.", "Approved by", "Head of testing");
      assertThat(new PDFTextStripper().getText(pdf)).contains("Усталость σ ✓");
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        assertThat(text(pdf, page))
            .contains("Page " + page + " of " + pdf.getNumberOfPages(), "ML-17, revision B");
        PDPage sheet = pdf.getPage(page - 1);
        assertThat(
                List.of(
                    Math.round(sheet.getMediaBox().getWidth()),
                    Math.round(sheet.getMediaBox().getHeight())))
            .containsExactly(width, height);
        for (COSName font : sheet.getResources().getFontNames()) {
          assertThat(sheet.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
      assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
          .extracting(PDOutlineItem::getTitle)
          .containsSubsequence("1 Notes", "2 Data", "Appendix A Provenance")
          .doesNotContain("Contents");
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Pins");
      assertThat(pdf.getDocumentInformation().getCreationDate()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subtitle: Lot 7, document-number: ML-17 | Pins · Lot 7 · ML-17 | ML-17 Page 2 of",
        "header: Top \"line\", footer: Foot, language: de | Top \"line\" | Foot Seite 2 von"
      })
  void runsAHeaderFromTheSecondPage(String keys, String header, String footer) throws IOException {
    try (PDDocument pdf = pdf(Reports.STUDY + "report: {" + keys + "}")) {
      assertThat(text(pdf, 1)).doesNotContain(header);
      assertThat(text(pdf, 2)).startsWith(header).contains(footer);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,'',false", "1,'contents,',true", "45,'',true"})
  void hasContentsOnlyIfItIsLongOrListsThem(int sections, String listed, boolean expected)
      throws IOException {
    String text = ("{title: Part, text: " + "Some words. ".repeat(70) + "},").repeat(sections);
    try (PDDocument pdf = pdf(Reports.STUDY + "report: {sections: [" + listed + text + "]}")) {
      assertThat(text(pdf, 1).contains("Contents")).isEqualTo(expected);
    }
  }

  private PDDocument pdf(String yaml) throws IOException {
    return Loader.loadPDF(
        Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf"));
  }

  @Test
  void warnsOfMissingGlyphs() {
    assertThat(Reports.render(folder, Reports.withText("疲"), Report.Format.PDF).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("missing-glyph");
              assertThat(warning.message()).contains("U+75B2");
            });
  }

  @Test
  void keepsWideTablesAndLongWordsOnThePageAndRepeatsHeadings() throws IOException {
    String header =
        "name,"
            + IntStream.range(0, 18).mapToObj(i -> "measure" + i).collect(Collectors.joining(","));
    Studies.write(
        folder.resolve("wide.csv"),
        header
            + "\n"
            + "W".repeat(70)
            + ",1".repeat(18)
            + "\n"
            + ("pin" + ",12345.678".repeat(18) + "\n").repeat(60));
    String yaml =
        "title: "
            + "X".repeat(90)
            + "\ndatasets: {wide: {file: wide.csv, value: measure0}}\ntables: {wide: {kind: data, dataset: wide}}\n"
            + "report: {sections: [{title: Text, text: '"
            + "Some 1.2345 × 10^{5} words. ".repeat(40)
            + "y".repeat(200)
            + "'}, {text: \""
            + "|a".repeat(12)
            + "\\n"
            + "|-".repeat(12)
            + "\\n"
            + "|1234567.89".repeat(12)
            + "\"}]}";
    try (PDDocument pdf =
        Loader.loadPDF(Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf"))) {
      List<Float> ends = new ArrayList<>();
      String text =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition position) {
              ends.add(position.getUnicode().isBlank() ? 0 : position.getX() + position.getWidth());
              super.processTextPosition(position);
            }
          }.getText(pdf).replace('\u00a0', ' ');
      assertThat(Collections.max(ends)).isLessThan(595 - 61);
      assertThat(text).contains("Table 1 (continued)", "measure17");
      assertThat(Pattern.compile("1\\.2345 × 10").matcher(text).results()).hasSize(40);
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        assertThat(text(pdf, page).contains("name measure"))
            .isEqualTo(text(pdf, page).contains("pin 12"))
            .isEqualTo(
                text(pdf, page).contains("Table\u00a01") || text(pdf, page).contains("Table 1"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {560, 590, 615, 645, 675})
  void leavesNoHeadingOrCaptionAtTheFootOfAPage(int points) throws IOException {
    Studies.write(
        folder.resolve("long.csv"),
        "lot,life\n" + "first,1234\n".repeat(12) + "second,1234\n".repeat(4));
    Studies.write(folder.resolve("gap.css"), ".title-block { height: " + points + "pt }");
    String yaml =
        """
        datasets: {lives: {file: long.csv, value: life, group: lot}}
        tables: {lives: {kind: data, dataset: lives}}
        report: {css: gap.css, omit: [contents, data], sections: [{title: Lives, text: "{{place table lives}}"}]}
        """;
    try (PDDocument pdf =
        Loader.loadPDF(Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf"))) {
      String first = text(pdf, 1);
      assertThat(first.contains("1234"))
          .isEqualTo(first.contains("Lives"))
          .isEqualTo(first.contains("life"))
          .isEqualTo(first.contains("Table"));
      assertThat(text(pdf, 2)).contains(first.contains("Table") ? "(continued)" : "Lives");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {405, 415, 425})
  void keepsANoteWithTheLastRowsOfItsTable(int points) throws IOException {
    Studies.write(folder.resolve("long.csv"), "life\n" + "1234\n".repeat(16));
    Studies.write(folder.resolve("gap.css"), ".title-block { height: " + points + "pt }");
    String yaml =
        """
        datasets: {lives: {file: long.csv, value: life}}
        tables: {lives: {kind: data, dataset: lives, note: Remark}}
        report: {css: gap.css, omit: [contents, data]}
        """;
    try (PDDocument pdf =
        Loader.loadPDF(Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf"))) {
      assertThat(text(pdf, text(pdf, 1).contains("Remark") ? 1 : 2)).contains("1234", "Remark");
    }
  }

  @Test
  void givesTheSameBytesAnywhereAndAtOnce() {
    String yaml = Reports.withText("*Title* {{life[a].B10 | bounds}}");
    Report.Rendered first = Reports.render(folder, yaml, Report.Format.HTML, Report.Format.PDF);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String language : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
        IntStream.range(0, 2)
            .parallel()
            .forEach(
                i -> {
                  Report.Rendered again =
                      Reports.render(
                          folder.resolve(language + i),
                          yaml,
                          Report.Format.HTML,
                          Report.Format.PDF);
                  first
                      .files()
                      .forEach(
                          (name, bytes) ->
                              assertThat(Arrays.mismatch(again.files().get(name), bytes))
                                  .as(name)
                                  .isEqualTo(-1));
                });
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  private static String text(PDDocument pdf, int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(page);
    stripper.setEndPage(page);
    stripper.setSortByPosition(true);
    return stripper.getText(pdf);
  }
}
