package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationSquare;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lives of {@link Workspace} give a scale of 100/3, against a limit of 30. */
class VerifyCommandTest {
  private static final String[] ALL_MATCH = {
    "inputs match", "numbers match", "verdicts match", "pages match", "The report is verified."
  };

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path report;
  private Reissued copy;

  @BeforeAll
  static void build() {
    Studies.write(shared.resolve("data/lives.csv"), Workspace.DATA);
    Studies.write(
        shared.resolve("studies/x.yaml"),
        Workspace.STUDY.replace("data/", "../data/") + "report: {attach: inputs, approved: {}}\n");
    Call.git(shared, "init");
    Call.commit(shared);
    Studies.write(shared.resolve("data/lives.csv"), Workspace.DATA + "\n");
    Call.of("build", shared.resolve("studies"), "--out", shared.resolve("out"), "--formats", "pdf")
        .expect(0);
    report = shared.resolve("out/x/report.pdf");
  }

  @BeforeEach
  void prepare() {
    copy = new Reissued(report, folder);
  }

  private static String verify(Path pdf, int exit, Object... more) {
    Call call = Call.of(Stream.concat(Stream.of("verify", pdf), Stream.of(more)).toArray());
    return call.expect(exit).out() + call.err();
  }

  @Test
  void recomputesFromTheAttachmentsWithTheRecordedDateAndCommit() throws IOException {
    assertThat(verify(report, 0))
        .contains(ALL_MATCH)
        .contains("verdict is PASS")
        .doesNotContain("signed", "version");
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      assertThat(Reissued.attachment(pdf, "results.json").getEmbeddedFile().toByteArray())
          .isEqualTo(Files.readAllBytes(report.resolveSibling("results.json")));
    }
  }

  @Test
  void recomputesFromANamedStudyAndSaysWhatHasChanged() {
    Workspace work = Workspace.in(folder);
    Call.with(
            Map.of("SOURCE_DATE_EPOCH", "1772409600"),
            false,
            "build",
            work.study(),
            "--out",
            work.out(),
            "--formats",
            "pdf,xlsx")
        .expect(0);
    assertThat(work.output("tables.xlsx")).exists();
    Path pdf = work.output("report.pdf");
    assertThat(verify(pdf, 2)).contains("nothing to recompute from", "attach: inputs");
    Studies.write(folder.resolve("renamed.yaml"), Workspace.STUDY);
    assertThat(verify(pdf, 0, folder.resolve("renamed.yaml"))).contains(ALL_MATCH);

    Studies.write(work.data(), Workspace.DATA.replace("40", "43"));
    assertThat(verify(pdf, 1, work.study()))
        .contains("inputs differ", "data/lives.csv: has changed", "verdicts match", "pages differ")
        .contains("life.scale: 33.3333 in the report, 34.3333 now");
    Studies.write(work.data(), Workspace.DATA.replace("40", "4"));
    assertThat(verify(pdf, 1, work.study()))
        .contains("verdicts differ", "PASS in the report, FAIL now");
    Studies.write(work.data(), "nonsense\n1\n");
    assertThat(verify(pdf, 1, work.study()))
        .contains("has changed", "numbers could not be recomputed", "hours");
  }

  @Test
  void rebuildsALotWithItsValuesAndABaseThatReachesBackIntoTheStudysFolder() {
    Studies.write(folder.resolve("lots/lives.csv"), "lot,hours\na,10\na,30\nb,50\nb,90\n");
    Studies.write(
        folder.resolve("house/base.yaml"),
        """
        values: {least: 10}
        datasets: {lives: {file: ../lots/lives.csv, value: hours}}
        report: {attach: inputs, language: de}
        """);
    Studies.write(
        folder.resolve("lots/x.yaml"),
        """
        extends: ../house/base.yaml
        for-each: {dataset: lives, column: lot}
        analyses: {life: {dataset: lives, model: exponential}}
        requirements: [{analysis: life, quantity: scale, at-least: "${least}"}]
        """);
    Path out = folder.resolve("out");
    Call.of(
            "build",
            folder.resolve("lots"),
            "--out",
            out,
            "--formats",
            "pdf",
            "--set",
            "least=40",
            "--allow-read",
            folder)
        .expect(1);
    assertThat(verify(out.resolve("x/a/report.pdf"), 0))
        .contains(ALL_MATCH)
        .contains("verdict is FAIL");
    assertThat(
            verify(
                out.resolve("x/b/report.pdf"),
                0,
                folder.resolve("lots/x.yaml"),
                "--allow-read",
                folder))
        .contains(ALL_MATCH);
  }

  @Test
  void passesAFileThatWasSignedTwiceOrOnlySavedAgain() throws IOException {
    PDRectangle line = copy.areaOf("Signature and date");
    line.setUpperRightY(line.getUpperRightY() + 15);
    Path once = copy.updated(pdf -> Reissued.sign(pdf, line));
    Path twice = new Reissued(once, folder).updated(pdf -> Reissued.sign(pdf, new PDRectangle()));
    assertThat(verify(twice, 0))
        .contains(ALL_MATCH)
        .contains("was signed", "signature itself is not checked", "field lies on page 1");
    assertThat(verify(copy.rewritten(pdf -> {}), 0)).contains(ALL_MATCH);
  }

  @Test
  void failsWhatIsLaidOverANumber() throws IOException {
    PDRectangle number = copy.areaOf("33.33");
    assertThat(verify(copy.updated(pdf -> Reissued.sign(pdf, number)), 1))
        .contains("numbers match", "page 1: a signature covers the text '33.33");
    PDAnnotationSquare patch = new PDAnnotationSquare();
    patch.setRectangle(number);
    assertThat(verify(copy.updated(pdf -> pdf.getPage(0).getAnnotations().add(patch)), 1))
        .contains("page 1: an annotation");
  }

  @Test
  void failsAChangedPageInAnUpdateOrARewrite() throws IOException {
    Path signed = copy.updated(pdf -> Reissued.sign(pdf, new PDRectangle()));
    Reissued.Edit paint =
        pdf -> {
          try (PDPageContentStream page =
              new PDPageContentStream(
                  pdf, pdf.getPage(1), PDPageContentStream.AppendMode.APPEND, true)) {
            page.addRect(100, 600, 50, 10);
            page.fill();
          }
        };
    assertThat(verify(new Reissued(signed, folder).updated(paint), 1))
        .contains("inputs match", "numbers match", "page 2: the content differs", "not verified");
    assertThat(verify(copy.updated(pdf -> pdf.addPage(new PDPage())), 1))
        .contains("number of pages");
    assertThat(verify(copy.rewritten(pdf -> pdf.getPage(0).setCropBox(PDRectangle.A5)), 1))
        .contains("page 1: the content differs");
    assertThat(verify(copy.rewritten(pdf -> font(pdf).setName(COSName.ENCODING, "Identity-V")), 1))
        .contains("the fonts differ");
    assertThat(
            verify(
                copy.rewritten(
                    pdf -> pdf.getDocumentCatalog().setOpenAction(new PDActionJavaScript("1"))),
                1))
        .contains("a script");
  }

  private static COSDictionary font(PDDocument pdf) {
    COSDictionary fonts =
        pdf.getPage(0).getResources().getCOSObject().getCOSDictionary(COSName.FONT);
    return fonts.getCOSDictionary(fonts.keySet().iterator().next());
  }

  @Test
  void failsAnUpdateThatWithdrawsThePagesContent() throws IOException {
    long number;
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      number = pdf.getPage(0).getCOSObject().getItem(COSName.CONTENTS).getKey().getNumber();
    }
    assertThat(verify(copy.withEntries(number + " 1\n0000000000 00001 f \n"), 1))
        .contains("page 1: the content differs");
  }

  @Test
  void failsASwappedAttachment() throws IOException {
    assertThat(
            verify(
                copy.rewritten(pdf -> Reissued.replace(pdf, "results.json", "33.33", "43.33")), 1))
        .contains("inputs match", "numbers differ", "pages match");
    assertThat(
            verify(
                copy.rewritten(pdf -> Reissued.replace(pdf, "results.json", "Bearings", "Gears")),
                1))
        .contains("numbers match", "'title' in the attached results.json");
    assertThat(verify(copy.rewritten(pdf -> Reissued.replace(pdf, "lives.csv", "40", "41")), 1))
        .contains("../data/lives.csv: the attached file is not the one", "numbers differ");
    assertThat(verify(copy.rewritten(pdf -> Reissued.attach(pdf, "more\u001b[2J.csv")), 1))
        .contains("more<U+001B>[2J.csv: is attached, but");
  }

  @Test
  void saysThatAnotherVersionMadeTheReport() throws IOException {
    String version = "\"version\": \"";
    assertThat(
            verify(
                copy.rewritten(
                    pdf -> Reissued.replace(pdf, "results.json", version, version + "9.")),
                1))
        .contains("another version of Runout: 9.", "numbers match", "pages differ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/lives.csv", "C:/lives.csv", "a/../../lives.csv", "..\\\\lives.csv", "../.."})
  void refusesAnInputWhosePathRunoutWouldNotWrite(String path) throws IOException {
    assertThat(
            verify(
                copy.rewritten(
                    pdf -> Reissued.replace(pdf, "results.json", "../data/lives.csv", path)),
                2))
        .contains("no path from a study");
  }

  @Test
  void refusesAttachmentsThatRunoutWouldNotWrite() throws IOException {
    assertThat(verify(copy.rewritten(pdf -> Reissued.attach(pdf, "../x.csv")), 2))
        .contains("a path for a name");
    assertThat(verify(copy.rewritten(pdf -> Reissued.attach(pdf, "x.yaml")), 2))
        .contains("two attachments");
    Reissued.Edit many =
        pdf -> {
          for (int i = 0; i < 1000; i++) {
            Reissued.attach(pdf, i + ".csv");
          }
        };
    assertThat(verify(copy.rewritten(many), 2)).contains("more than a report can hold");
    Reissued.Edit zeros =
        pdf -> {
          COSStream stream = Reissued.attach(pdf, "zeros.csv");
          stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
          try (OutputStream out =
              new DeflaterOutputStream(
                  stream.createRawOutputStream(), new java.util.zip.Deflater(1))) {
            byte[] megabyte = new byte[1_000_000];
            for (int i = 0; i < 410; i++) {
              out.write(megabyte);
            }
          }
        };
    assertThat(verify(copy.rewritten(zeros), 2)).contains("more than a report can hold");
  }

  @Test
  void readsAndLeavesNothingOutsideItsTemporaryFolder() throws IOException {
    // A build may read beneath the working folder, but an attached study may not.
    Path outside = Path.of("README.md").toAbsolutePath();
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path forged =
        copy.rewritten(
            pdf -> Reissued.forge(pdf, "x.yaml", "../data/lives.csv", outside.toString()));
    Map<String, String> before = Call.contents(folder);
    List<String> options = List.of("-Djava.io.tmpdir=" + temporary);
    assertThat(Call.run(Call.java(options, "verify", forged)).expect(2).err())
        .contains("attached x.yaml:3", "lies outside")
        .doesNotContain("runout-verify", "SLF4J");
    assertThat(temporary).isEmptyDirectory();
    assertThat(Call.contents(folder)).isEqualTo(before);
  }

  @Test
  void explainsAFileThatIsNoReport() throws IOException {
    assertThat(verify(folder.resolve("none.pdf"), 2)).contains("no such file");
    assertThat(verify(shared.resolve("data/lives.csv"), 2)).contains("not a PDF");
    byte[] whole = Files.readAllBytes(report);
    assertThat(
            verify(
                Files.write(folder.resolve("cut.pdf"), Arrays.copyOf(whole, whole.length / 2)), 2))
        .contains("damaged");
    assertThat(
            verify(
                copy.rewritten(
                    pdf ->
                        pdf.protect(
                            new StandardProtectionPolicy(
                                "owner",
                                "",
                                new org.apache.pdfbox.pdmodel.encryption.AccessPermission()))),
                2))
        .contains("encrypted");
    assertThat(verify(copy.rewritten(pdf -> Reissued.replace(pdf, "results.json", "{", "[")), 2))
        .contains("results.json is not one");
    try (PDDocument other = new PDDocument()) {
      other.addPage(new PDPage());
      other.save(folder.resolve("other.pdf").toFile());
    }
    assertThat(verify(folder.resolve("other.pdf"), 2)).contains("not a Runout report");
  }
}
