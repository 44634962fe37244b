package io.runout.build;

import io.runout.analysis.Analyzer;
import io.runout.report.Exhibits;
import io.runout.report.Report;
import io.runout.study.Edition;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.Study;
import io.runout.study.StudyException;
import io.runout.study.StudyReader;

/** A study whose file, data, analyses and report were checked and hold no mistake. */
public record CheckedStudy(Inputs inputs, Edition edition, Analyzer analyzer, Report report) {
  /** Reads and checks without fitting, or throws a {@link StudyException} with every mistake. */
  public static CheckedStudy of(Inputs inputs) {
    return of(inputs, Edition.of(inputs.study().path()));
  }

  /** The same, with values that are set, or for one lot of a series. */
  public static CheckedStudy of(Inputs inputs, Edition edition) {
    Problems problems = new Problems();
    try {
      Study study = new StudyReader(Exhibits.VOCABULARY).read(inputs, edition, problems);
      Analyzer analyzer = Analyzer.check(study, inputs, problems);
      Report report = Report.check(analyzer.plan(), inputs, problems);
      problems.throwIfAny();
      return new CheckedStudy(inputs, edition, analyzer, report);
    } catch (StudyException e) {
      problems.addAll(e);
      throw new StudyException(problems.list());
    }
  }

  public Study study() {
    return analyzer.plan().study();
  }
}
