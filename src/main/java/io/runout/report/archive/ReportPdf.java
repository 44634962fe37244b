package io.runout.report.archive;

import io.runout.report.document.pdf.Attachment;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** A PDF that is said to be a report, as its last revision shows it. */
public final class ReportPdf {
  static final int MOST_OBJECTS = 1_000_000;

  private static final long MOST_FILE_BYTES = 2 * Attachment.MOST_BYTES;
  private static final int DEEPEST = 40;
  private static final COSName ASSOCIATED = COSName.getPDFName("AF");

  /** Keys of the catalogue that change no page, or that are looked at on their own. */
  private static final Set<String> APART =
      Set.of(
          ("Type Pages Names AF AcroForm Metadata Version Extensions DSS Perms Legal Outlines PageMode "
                  + "PageLayout ViewerPreferences Lang MarkInfo StructTreeRoot PieceInfo")
              .split(" ", -1));

  static {
    // PDFBox logs through SLF4J, which would announce that it has nowhere to log.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
  }

  final byte[] file;
  final List<ShownPage> pages = new ArrayList<>();

  /** A fingerprint of what bears on every page: the colour profile, scripts, layers and forms. */
  String settings = "";

  private final Location at;
  private final SortedMap<String, byte[]> attachments = new TreeMap<>();
  private final Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean signed;
  private String creator = "";
  private boolean hiddenAttachment;

  private ReportPdf(byte[] file, Location at) {
    this.file = file;
    this.at = at;
  }

  public static ReportPdf read(Path path) throws IOException {
    Location at = Location.of(path.toString());
    if (!Files.isRegularFile(path)) {
      throw new StudyException(at, "there is no such file", "Name a report.pdf that Runout wrote.");
    }
    if (Files.size(path) > MOST_FILE_BYTES) {
      throw tooLarge(at);
    }
    return read(Files.readAllBytes(path), at);
  }

  /** Reads a file, or throws a {@link StudyException} that says why not. */
  public static ReportPdf read(byte[] file, Location at) {
    ReportPdf pdf = new ReportPdf(file, at);
    try (PDDocument document = GuardedParser.open(file, at)) {
      pdf.creator = Objects.requireNonNullElse(document.getDocumentInformation().getCreator(), "");
      pdf.readCatalogue(document.getDocument().getTrailer().getCOSDictionary(COSName.ROOT));
      return pdf;
    } catch (StudyException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw tooLarge(at);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new StudyException(
          at,
          "this is not a PDF, or it is damaged",
          "Name a report.pdf that Runout wrote, or get another copy of it.");
    }
  }

  /** The files that it carries, by name. */
  public SortedMap<String, byte[]> attachments() {
    return attachments;
  }

  /** Whether it declares an associated file that a viewer does not list among the attachments. */
  public boolean hasHiddenAttachment() {
    return hiddenAttachment;
  }

  /** The program that it names as its source; empty for none. */
  public String creator() {
    return creator;
  }

  /** Whether a signature field is filled in. Nothing here checks the signature. */
  public boolean isSigned() {
    return signed;
  }

  /** The numbers of the pages on which a signature field is visible. */
  public List<Integer> signedPages() {
    return IntStream.rangeClosed(1, pages.size())
        .filter(page -> !pages.get(page - 1).signatures().isEmpty())
        .boxed()
        .toList();
  }

  private void readCatalogue(COSDictionary catalogue) throws IOException {
    List<COSDictionary> leaves = new ArrayList<>();
    findPages(catalogue.getCOSDictionary(COSName.PAGES), null, leaves, 0);
    Fingerprints prints = new Fingerprints(leaves);
    Set<COSBase> onPages = Collections.newSetFromMap(new IdentityHashMap<>());
    for (COSDictionary page : leaves) {
      pages.add(ShownPage.of(page, prints));
      onPages.addAll(each(page, COSName.ANNOTS));
    }
    COSDictionary names = part(catalogue, COSName.NAMES);
    COSDictionary form = part(catalogue, COSName.ACRO_FORM);
    settings =
        prints.without(catalogue, APART)
            + prints.without(names, Set.of("EmbeddedFiles"))
            + (areSignatures(each(form, COSName.FIELDS), onPages, 0)
                && !form.containsKey(COSName.XFA));
    Set<COSBase> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    findAttachments(part(names, COSName.EMBEDDED_FILES), listed, 0);
    for (COSDictionary associated : each(catalogue, ASSOCIATED)) {
      hiddenAttachment |= !listed.contains(content(associated));
    }
  }

  /** Viewers go by the children, the counts or the parents, so all three must agree. */
  private void findPages(
      COSDictionary node, @Nullable COSDictionary parent, List<COSDictionary> leaves, int depth)
      throws IOException {
    visit(node, depth);
    int before = leaves.size();
    boolean branch = COSName.PAGES.equals(node.getCOSName(COSName.TYPE));
    if (!branch) {
      leaves.add(node);
    }
    for (COSDictionary child : each(node, COSName.KIDS)) {
      findPages(child, node, leaves, depth + 1);
    }
    if (!Objects.equals(node.getCOSDictionary(COSName.PARENT), parent)
        || (branch && node.getInt(COSName.COUNT) != leaves.size() - before)) {
      throw new IOException("its tree of pages contradicts itself");
    }
  }

  /** Whether all the fields are for signatures, and those that can be seen lie on a page. */
  private boolean areSignatures(List<COSDictionary> fields, Set<COSBase> onPages, int depth)
      throws IOException {
    boolean all = true;
    for (COSDictionary field : fields) {
      visit(field, depth);
      List<COSDictionary> children = each(field, COSName.KIDS);
      all &= areSignatures(children, onPages, depth + 1);
      all &= ShownPage.area(field).isEmpty() || onPages.contains(field);
      if (!ShownPage.isSignature(field)) {
        all &= !children.isEmpty();
      } else if (field.getCOSDictionary(COSName.V) != null) {
        signed = true;
      }
    }
    return all;
  }

  private void findAttachments(COSDictionary node, Set<COSBase> listed, int depth)
      throws IOException {
    visit(node, depth);
    for (COSDictionary specification : each(node, COSName.NAMES)) {
      String name = specification.getString(COSName.UF, specification.getString(COSName.F, ""));
      if (name.matches("(?s)\\.{0,2}|.*[/\\\\:].*") || attachments.containsKey(name)) {
        throw new StudyException(
            at,
            attachments.containsKey(name)
                ? "two attachments are named '" + name + "'"
                : "the attachment '" + name + "' has a path for a name",
            "Runout writes no such file. Get another copy of the report.");
      }
      COSStream content = content(specification);
      if (!listed.add(content) || GuardedParser.isUnread(content)) {
        throw new IOException("an attachment cannot be read");
      }
      if (attachments.size() > Attachment.MOST_FILES) {
        throw tooLarge(at);
      }
      attachments.put(name, Fingerprints.content(content));
    }
    for (COSDictionary child : each(node, COSName.KIDS)) {
      findAttachments(child, listed, depth + 1);
    }
  }

  /** An attachment may give a content for each kind of system, and they must be one. */
  private static COSStream content(COSDictionary specification) throws IOException {
    Set<@Nullable COSBase> contents = new HashSet<>();
    part(specification, COSName.EF)
        .getValues()
        .forEach(each -> contents.add(Fingerprints.resolved(each)));
    if (contents.size() == 1 && contents.iterator().next() instanceof COSStream content) {
      return content;
    }
    throw new IOException("an attachment has no single content");
  }

  private void visit(COSDictionary node, int depth) throws IOException {
    requireShallow(depth);
    if (!seen.add(node)) {
      throw new IOException("a tree holds one node twice");
    }
  }

  static void requireShallow(int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new IOException("a tree is too deep");
    }
  }

  private static COSDictionary part(COSDictionary owner, COSName key) {
    return Objects.requireNonNullElseGet(owner.getCOSDictionary(key), COSDictionary::new);
  }

  /** The dictionaries or streams under a key, which may hold one or a list of them. */
  static List<COSDictionary> each(COSDictionary owner, COSName key) {
    COSBase value = owner.getDictionaryObject(key);
    return (value instanceof COSArray list ? list.toList().stream() : Stream.ofNullable(value))
        .map(Fingerprints::resolved)
        .filter(COSDictionary.class::isInstance)
        .map(COSDictionary.class::cast)
        .toList();
  }

  static StudyException tooLarge(Location at) {
    return new StudyException(
        at,
        "this PDF unpacks to more than a report can hold, or than there is memory for",
        "A report carries up to 1000 inputs and 250 MB. Get another copy of it.");
  }
}
