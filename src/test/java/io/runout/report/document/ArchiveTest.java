package io.runout.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThatCode;

import io.runout.Studies;
import io.runout.report.Report;
import io.runout.report.document.pdf.Attachment;
import io.runout.report.plot.Picture;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** The PDF as a file for the archive. veraPDF is the outside judge of its form. */
class ArchiveTest {
  @TempDir Path folder;

  @Test
  void veraPdfFindsNoFaultInAGermanReportWithFiguresALogoAndLinks() throws Exception {
    BufferedImage logo = new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB);
    logo.setRGB(3, 3, 0x80ff0000);
    ImageIO.write(logo, "png", folder.resolve("logo.png").toFile());
    ImageIO.write(
        new BufferedImage(40, 20, BufferedImage.TYPE_BYTE_GRAY),
        "jpg",
        folder.resolve("Bruchfläche.jpg").toFile());
    Studies.write(folder.resolve("house.css"), "h1 { color: cmyk(1, 0.5, 0, 0.1) }");
    String yaml =
        Reports.withText(
                    "Größe, „Wöhlerlinie“ und 疲: [Norm](https://example.invalid/a), {{figure loads}}.\n\n![Bruch](Bruchfläche.jpg)")
                .replace("title: Pins", "title: Prüfung <σ> & 100%s")
            + """
              language: de
              logo: logo.png
              css: house.css
              date: 2026-03-02
              authors: [Prüflabor]
              approved: {}
              attach: inputs
            """;
    byte[] file = Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf");

    assertValid(file);
    try (PDDocument pdf = Loader.loadPDF(file)) {
      assertThat(pdf.getDocumentCatalog().getLanguage()).isEqualTo("de");
      assertThat(
              new String(
                  pdf.getDocumentCatalog().getMetadata().toByteArray(), StandardCharsets.UTF_8))
          .contains("Prüfung &lt;σ&gt; &amp; 100%s", "Prüflabor");
      assertThat(pdf.getPage(0).getAnnotations())
          .extracting(PDAnnotation::getSubtype)
          .contains("Link");
      Map<String, PDComplexFileSpecification> files = attachments(pdf);
      assertThat(files).hasSize(5).containsKeys("results.json", "house.css", "Bruchfläche.jpg");
      assertThat(files.get("logo.png").getEmbeddedFile().toByteArray())
          .isEqualTo(Files.readAllBytes(folder.resolve("logo.png")));
    }
  }

  @Test
  void turnsACmykPhotographIntoRgb() throws Exception {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpg").next();
    ByteArrayOutputStream photo = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(photo)) {
      writer.setOutput(out);
      writer.write(new IIOImage(Raster.createInterleavedRaster(0, 40, 20, 4, null), null, null));
    }
    assumeThatCode(() -> Picture.of("", photo.toByteArray()))
        .as("this Java reads CMYK")
        .doesNotThrowAnyException();
    Files.write(folder.resolve("logo.jpg"), photo.toByteArray());
    Studies.write(
        folder.resolve("house.css"),
        "h1 { background-image: url(data:image/jpeg;base64,"
            + Base64.getEncoder().encodeToString(photo.toByteArray())
            + ") }");
    String yaml = Reports.STUDY + "report: {logo: logo.jpg, css: house.css}";
    assertValid(Reports.render(folder, yaml, Report.Format.PDF).files().get("report.pdf"));
  }

  private static void assertValid(byte[] file) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    try (PDFAParser parser =
            Foundries.defaultInstance().createParser(new ByteArrayInputStream(file));
        PDFAValidator validator =
            Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_B, false)) {
      assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_3_B);
      ValidationResult result = validator.validate(parser);
      assertThat(result.getTestAssertions()).isEmpty();
      assertThat(result.isCompliant()).isTrue();
    }
  }

  @Test
  void carriesOnlyTheResultsUnlessAskedAndHasTheColoursOfSrgb() throws IOException {
    byte[] file =
        Reports.render(folder, Reports.STUDY, Report.Format.PDF).files().get("report.pdf");
    try (PDDocument pdf = Loader.loadPDF(file)) {
      assertThat(attachments(pdf)).containsOnlyKeys("results.json");
      ICC_ColorSpace colours =
          new ICC_ColorSpace(
              ICC_Profile.getInstance(
                  pdf.getDocumentCatalog()
                      .getOutputIntents()
                      .get(0)
                      .getDestOutputIntent()
                      .createInputStream()));
      // Java's own sRGB is the reference.
      for (float[] colour :
          new float[][] {{0.8f, 0.3f, 0.2f}, {0.2f, 0.7f, 0.4f}, {0.3f, 0.2f, 0.9f}}) {
        assertThat(colours.toRGB(colour)).containsExactly(colour, within(0.005f));
      }
    }
  }

  @Test
  void namesAttachmentsWithoutFoldersAndEachOnce() {
    assertThat(Attachment.names(List.of("../data/x.csv", "X.csv", "a/results.json", "a\tb:c")))
        .isEqualTo(
            Map.of(
                "../data/x.csv", "x.csv",
                "X.csv", "2-X.csv",
                "a/results.json", "2-results.json",
                "a\tb:c", "a_b_c"));
  }

  private static Map<String, PDComplexFileSpecification> attachments(PDDocument pdf)
      throws IOException {
    return pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();
  }
}
