package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A report's PDF, and the copies that other programs would make of it. */
record Reissued(Path original, Path folder) {
  /** A change to a document. */
  interface Edit {
    void make(PDDocument pdf) throws IOException;
  }

  /** The file written anew, with its objects renumbered and packed in streams. */
  Path rewritten(Edit edit) throws IOException {
    Path copy = Files.createTempFile(folder, "copy", ".pdf");
    try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(original))) {
      edit.make(pdf);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      pdf.save(out);
      return Files.write(copy, out.toByteArray());
    }
  }

  /** The file with an update after its last byte. */
  Path updated(Edit edit) throws IOException {
    Path copy = Files.createTempFile(folder, "copy", ".pdf");
    try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(original));
        OutputStream out = Files.newOutputStream(copy)) {
      edit.make(pdf);
      pdf.saveIncremental(out);
    }
    assertThat(Files.mismatch(original, copy)).isEqualTo(Files.size(original));
    return copy;
  }

  /** The file with an update that holds only these lines of a cross-reference table. */
  Path withEntries(String entries) throws IOException {
    String text = Files.readString(original, StandardCharsets.ISO_8859_1);
    String trailer = text.substring(text.lastIndexOf("trailer"), text.lastIndexOf("startxref"));
    String before = text.substring(text.lastIndexOf("startxref")).replaceAll("\\D", "");
    return Files.writeString(
        Files.createTempFile(folder, "copy", ".pdf"),
        text
            + "xref\n"
            + entries
            + trailer.replaceFirst("<<", "<</Prev " + before)
            + "startxref\n"
            + text.length()
            + "\n%%EOF\n",
        StandardCharsets.ISO_8859_1);
  }

  /** Signs page one with a white label. The signature's bytes are no real ones. */
  static void sign(PDDocument pdf, PDRectangle area) throws IOException {
    PDSignature signature = new PDSignature();
    signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
    signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
    pdf.addSignature(signature, content -> new byte[] {1, 2, 3});
    List<PDSignatureField> fields = pdf.getSignatureFields();
    PDAnnotationWidget widget = fields.get(fields.size() - 1).getWidgets().get(0);
    widget.setRectangle(area);
    PDAppearanceStream label = new PDAppearanceStream(pdf);
    label.setBBox(new PDRectangle(1, 1));
    write(label.getCOSObject(), "1 g 0 0 1 1 re f");
    widget.setAppearance(new PDAppearanceDictionary());
    widget.getAppearance().setNormalAppearance(label);
  }

  /** Where some words begin on page one. */
  PDRectangle areaOf(String words) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(original.toFile())) {
      PDFTextStripper stripper =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              letters.add(letter);
            }
          };
      stripper.setEndPage(1);
      stripper.getText(pdf);
    }
    String text = letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
    TextPosition first = letters.get(text.replace('\u00a0', ' ').indexOf(words));
    return new PDRectangle(first.getX(), first.getEndY(), 5f * words.length(), 8);
  }

  static COSArray attachmentList(PDDocument pdf) {
    return pdf.getDocumentCatalog()
        .getNames()
        .getEmbeddedFiles()
        .getCOSObject()
        .getCOSArray(COSName.NAMES);
  }

  static PDComplexFileSpecification attachment(PDDocument pdf, String name) throws IOException {
    return pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getValue(name);
  }

  static void replace(PDDocument pdf, String name, String from, String to) throws IOException {
    PDEmbeddedFile file = attachment(pdf, name).getEmbeddedFile();
    String text = new String(file.toByteArray(), StandardCharsets.UTF_8);
    assertThat(text).contains(from);
    write(file.getCOSObject(), text.replace(from, to));
  }

  /** Changes an attached input, and its hash in the record to suit. */
  static void forge(PDDocument pdf, String name, String from, String to) throws IOException {
    String before = sha256(pdf, name);
    replace(pdf, name, from, to);
    replace(pdf, "results.json", before, sha256(pdf, name));
  }

  /** Attaches one more file, and gives its empty content. */
  static COSStream attach(PDDocument pdf, String name) throws IOException {
    PDComplexFileSpecification file = new PDComplexFileSpecification();
    file.setFile(name);
    file.setEmbeddedFile(new PDEmbeddedFile(pdf, InputStream.nullInputStream()));
    attachmentList(pdf).add(new COSString(name));
    attachmentList(pdf).add(file);
    return file.getEmbeddedFile().getCOSObject();
  }

  static void write(COSStream stream, String text) throws IOException {
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String sha256(PDDocument pdf, String name) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(attachment(pdf, name).getEmbeddedFile().toByteArray()));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
