package io.runout.report.document.pdf;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import io.runout.report.Provenance;
import io.runout.report.text.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.Deflater;

/**
 * What PDF/A-3b asks for beyond the pages: metadata, a colour profile and associated files. Nothing
 * in it comes from the clock.
 */
record ArchiveForm(PdfWriter writer, Provenance provenance) {
  private static final String XMP =
      """
      <?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
      <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
       xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
       xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
      <pdfaid:part>3</pdfaid:part>
      <pdfaid:conformance>B</pdfaid:conformance>
      <dc:format>application/pdf</dc:format>
      %s</rdf:Description>
      </rdf:RDF>
      </x:xmpmeta>
      <?xpacket end="w"?>""";

  /** Completes a file whose pages are written. */
  void complete(String page, String language, List<Attachment> attachments) {
    PdfDictionary info = writer.getInfo();
    info.put(PdfName.CREATOR, text("Runout " + provenance.version()));
    info.remove(PdfName.CREATIONDATE);
    info.remove(PdfName.MODDATE);
    pdfDate().ifPresent(date -> info.put(PdfName.CREATIONDATE, date));
    UUID digest = UUID.nameUUIDFromBytes(page.getBytes(StandardCharsets.UTF_8));
    byte[] id =
        ByteBuffer.allocate(16)
            .putLong(digest.getMostSignificantBits())
            .putLong(digest.getLeastSignificantBits())
            .array();
    info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
    writer.setXmpMetadata(xmp(info, language).getBytes(StandardCharsets.UTF_8));
    writer.getExtraCatalog().put(PdfName.LANG, text(language));
    addOutputIntent();
    attach(attachments);
  }

  /** The same facts as the information dictionary gives. */
  private String xmp(PdfDictionary info, String language) {
    String item = "<rdf:li>%s</rdf:li>";
    return XMP.formatted(
        property(
                "dc:title",
                "<rdf:Alt><rdf:li xml:lang=\"x-default\">%s</rdf:li></rdf:Alt>",
                entry(info, PdfName.TITLE))
            + property("dc:creator", "<rdf:Seq>" + item + "</rdf:Seq>", entry(info, PdfName.AUTHOR))
            + property("dc:language", "<rdf:Bag>" + item + "</rdf:Bag>", language)
            + property("xmp:CreatorTool", "%s", entry(info, PdfName.CREATOR))
            + property("xmp:CreateDate", "%s", date("uuuu-MM-dd'T'HH:mm:ss'Z'").orElse(""))
            + property("pdf:Producer", "%s", entry(info, PdfName.PRODUCER)));
  }

  private static String property(String name, String form, String value) {
    return value.isEmpty()
        ? ""
        : "<" + name + ">" + form.formatted(Html.escape(value)) + "</" + name + ">\n";
  }

  private static String entry(PdfDictionary info, PdfName key) {
    return info.get(key) instanceof PdfString value ? value.toUnicodeString() : "";
  }

  private void addOutputIntent() {
    PdfStream profile = new PdfStream(SrgbProfile.bytes());
    profile.put(PdfName.N, new PdfNumber(3));
    profile.flateCompress();
    PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
    intent.put(PdfName.S, PdfName.GTS_PDFA1);
    intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, text(SrgbProfile.NAME));
    intent.put(PdfName.DESTOUTPUTPROFILE, add(profile));
    writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
  }

  private void attach(List<Attachment> attachments) {
    SortedMap<byte[], Attachment> byKey = new TreeMap<>(Arrays::compareUnsigned);
    attachments.forEach(each -> byKey.put(text(each.name()).getBytes(), each));
    PdfArray associated = new PdfArray();
    PdfArray named = new PdfArray();
    for (Attachment attachment : byKey.values()) {
      PdfIndirectReference file = add(specification(attachment));
      associated.add(file);
      named.add(text(attachment.name()));
      named.add(file);
    }
    writer.getExtraCatalog().put(new PdfName("AF"), associated);
    writer
        .getExtraCatalog()
        .put(PdfName.NAMES, holding(PdfName.EMBEDDEDFILES, holding(PdfName.NAMES, named)));
  }

  private PdfDictionary specification(Attachment attachment) {
    PdfDictionary facts = holding(PdfName.SIZE, new PdfNumber(attachment.content().length));
    pdfDate().ifPresent(date -> facts.put(PdfName.MODDATE, date));
    PdfStream content = new PdfStream(attachment.content());
    content.put(PdfName.TYPE, PdfName.EMBEDDEDFILE);
    content.put(PdfName.SUBTYPE, new PdfName(attachment.mediaType()));
    content.put(PdfName.PARAMS, facts);
    content.flateCompress(Deflater.BEST_SPEED);
    PdfIndirectReference stored = add(content);
    PdfDictionary streams = holding(PdfName.F, stored);
    streams.put(PdfName.UF, stored);

    PdfDictionary file = new PdfDictionary(PdfName.FILESPEC);
    file.put(PdfName.F, text(attachment.name()));
    file.put(PdfName.UF, text(attachment.name()));
    file.put(PdfName.DESC, text(attachment.path()));
    file.put(PdfName.EF, streams);
    file.put(
        new PdfName("AFRelationship"), new PdfName(attachment.isResults() ? "Data" : "Source"));
    return file;
  }

  private Optional<PdfString> pdfDate() {
    return date("'D:'uuuuMMddHHmmss'Z'").map(PdfString::new);
  }

  private Optional<String> date(String pattern) {
    return Optional.ofNullable(provenance.epochSecond())
        .map(moment -> Instant.ofEpochSecond(moment).atOffset(ZoneOffset.UTC))
        .map(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format);
  }

  private PdfIndirectReference add(PdfObject object) {
    try {
      return writer.addToBody(object).getIndirectReference();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PdfDictionary holding(PdfName key, PdfObject value) {
    PdfDictionary dictionary = new PdfDictionary();
    dictionary.put(key, value);
    return dictionary;
  }

  private static PdfString text(String text) {
    return new PdfString(text, PdfObject.TEXT_UNICODE);
  }
}
