package io.runout.report.document.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.Studies;
import io.runout.build.CheckedStudy;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateEngineTest {
  @Test
  void stopsATemplateThatRunsTooLong(@TempDir Path folder) throws InterruptedException {
    // It writes nothing and calls nothing, so only the time limit can stop it.
    Studies.write(folder.resolve("own.ftl"), "<#list 1.. as i><#list 1.. as j></#list></#list>");
    CheckedStudy study =
        Studies.check(
            folder,
            """
        title: Pins
        datasets:
          pins: {failures: [410, 620, 880]}
        analyses:
          life: {dataset: pins, model: weibull}
        report: {templates: {report.ftl: own.ftl}}
        """);
    TemplateEngine engine =
        TemplateEngine.start(
            TemplateSet.check(study.study().report(), study.inputs(), new Problems()));
    DocumentModel.Front front =
        new DocumentModel.Front(
            Html.EMPTY,
            Html.EMPTY,
            List.of(),
            "",
            "",
            "",
            "",
            Html.EMPTY,
            List.of(),
            Html.EMPTY,
            Html.EMPTY);
    DocumentModel model =
        new DocumentModel(
            front,
            null,
            List.of(),
            List.of(),
            Map.of(),
            new DocumentModel.Phrases(NumberStyle.DEFAULT));

    assertThatThrownBy(() -> engine.body(model, 50))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("the template ran for more than");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("runout-template")) {
        thread.join(TimeUnit.MINUTES.toMillis(1));
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }
}
