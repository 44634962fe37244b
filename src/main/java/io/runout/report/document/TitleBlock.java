package io.runout.report.document;

import io.runout.message.Message;
import io.runout.report.Provenance;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.document.model.Drawings;
import io.runout.report.plot.Picture;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.ReportSpec;
import io.runout.study.Study;
import io.runout.study.StudyException;
import io.runout.study.schema.Fields;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The title block, with its logo read. */
public record TitleBlock(Study study, @Nullable Picture logo) {
  public static TitleBlock check(Study study, Inputs inputs, Problems problems) {
    try {
      return new TitleBlock(
          study,
          study
              .report()
              .fields()
              .find(ReportSpec.LOGO)
              .map(file -> Picture.read("Logo", file, inputs))
              .orElse(null));
    } catch (StudyException e) {
      problems.addAll(e);
      return new TitleBlock(study, null);
    }
  }

  public DocumentModel.Front front(Provenance provenance, Drawings drawings, NumberStyle numbers) {
    Fields fields = study.report().fields();
    List<DocumentModel.Signature> signatures =
        Stream.of(ReportSpec.PREPARED, ReportSpec.CHECKED, ReportSpec.APPROVED)
            .flatMap(
                key ->
                    fields.find(key).stream()
                        .map(
                            signer ->
                                new DocumentModel.Signature(
                                    numbers.say("report.signature." + key.name()),
                                    numbers.say("report.signature." + key.name() + "-by"),
                                    signer.name(),
                                    signer.role(),
                                    signer.date())))
            .toList();
    String identity = identity(fields, numbers);
    return new DocumentModel.Front(
        Html.of(study.title()),
        Html.of(fields.getOr(ReportSpec.SUBTITLE, "")),
        fields.getOr(ReportSpec.AUTHORS, List.of()),
        fields.getOr(ReportSpec.ORGANISATION, ""),
        fields.getOr(ReportSpec.NUMBER, ""),
        fields.getOr(ReportSpec.REVISION, ""),
        study.report().date().orElse(Objects.requireNonNullElse(provenance.date(), "")),
        logo == null
            ? Html.EMPTY
            : Drawings.placeholder(drawings.add(logo), numbers.say("report.logo")),
        signatures,
        Html.of(
            fields.getOr(
                ReportSpec.HEADER,
                line(study.title(), fields.getOr(ReportSpec.SUBTITLE, ""), identity))),
        Html.of(
            fields.getOr(
                ReportSpec.FOOTER, line(fields.getOr(ReportSpec.ORGANISATION, ""), identity))));
  }

  /** As in "QR-1, revision A". */
  private static String identity(Fields fields, NumberStyle numbers) {
    String number = fields.getOr(ReportSpec.NUMBER, "");
    String revision = fields.getOr(ReportSpec.REVISION, "");
    return revision.isEmpty()
        ? number
        : numbers.say(
            Message.of(number.isEmpty() ? "report.running.revision" : "report.running.identity")
                .with("number", number)
                .with("revision", revision));
  }

  private static String line(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
