package io.runout.report.export;

import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.StudyResults;
import io.runout.report.text.RichText;
import io.runout.study.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes junit.xml: a test case for each verdict and each published value. It holds no times. */
final class JunitXml {
  private static final String BUILDS = "The study builds";

  private enum Result {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED
  }

  private record TestCase(String name, Result result, String evidence) {}

  private JunitXml() {}

  static String write(String study, SavedResults results) {
    return document(study, suites(study, results));
  }

  /** The cases of every lot. A lot with nothing to judge has one, which says that it was built. */
  static String series(String study, List<Overview.Lot> lots) {
    Map<String, List<TestCase>> suites = new LinkedHashMap<>();
    for (Overview.Lot lot : lots) {
      String name = study + "/" + lot.folder();
      SavedResults results = lot.results();
      if (results == null) {
        suites.putAll(unbuilt(name, lot.problems()));
      } else if (results.isJudged()) {
        suites.putAll(suites(name, results));
      } else {
        suites.put(
            name + ".build",
            List.of(new TestCase(BUILDS, Result.PASSED, "It has no requirements.")));
      }
    }
    return document(study, suites);
  }

  private static Map<String, List<TestCase>> suites(String study, SavedResults results) {
    List<TestCase> requirements =
        results.verdicts().stream()
            .map(
                verdict ->
                    new TestCase(
                        verdict.requirement(),
                        verdict.passes() ? Result.PASSED : Result.FAILED,
                        evidence(verdict)))
            .toList();
    Map<String, List<TestCase>> suites = new LinkedHashMap<>();
    suites.put(study + ".requirements", requirements);
    suites.put(study + ".published", results.audit().stream().map(JunitXml::testCase).toList());
    return suites;
  }

  /** One test case, in error, for a study that could not be built. */
  static String error(String study, List<Problem> problems) {
    return document(study, unbuilt(study, problems));
  }

  private static Map<String, List<TestCase>> unbuilt(String study, List<Problem> problems) {
    String evidence =
        problems.stream()
            .map(problem -> problem.at() + ": " + problem.message() + ". " + problem.remedy())
            .collect(Collectors.joining(" ", "ERROR: ", ""));
    return Map.of(study + ".build", List.of(new TestCase(BUILDS, Result.ERROR, evidence)));
  }

  private static String document(String study, Map<String, List<TestCase>> suites) {
    List<TestCase> cases = suites.values().stream().flatMap(List::stream).toList();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites"
        + attributes(study, cases)
        + ">\n"
        + suites.entrySet().stream()
            .map(suite -> suite(suite.getKey(), suite.getValue()))
            .collect(Collectors.joining())
        + "</testsuites>\n";
  }

  private static String evidence(SavedVerdict verdict) {
    if (verdict.reservations().isEmpty()) {
      return verdict.evidence();
    }
    StringJoiner text =
        new StringJoiner(" ").add(verdict.headline() + ": " + verdict.evidence() + ".");
    for (StudyResults.Warning warning : verdict.reservations()) {
      text.add("[" + warning.caveat().code() + "] " + RichText.plain(warning.caveat().message()));
    }
    return text.toString();
  }

  private static TestCase testCase(SavedFinding finding) {
    Result result = finding.fails() ? Result.FAILED : Result.PASSED;
    String evidence = finding.evidence();
    for (AuditEntry.Finding unchecked :
        List.of(AuditEntry.Finding.INPUT, AuditEntry.Finding.NOT_CHECKABLE)) {
      if (finding.is(unchecked)) {
        result = Result.SKIPPED;
        evidence = SavedFinding.words(unchecked) + ": " + evidence;
      }
    }
    return new TestCase(finding.subject(), result, evidence);
  }

  private static String suite(String name, List<TestCase> cases) {
    if (cases.isEmpty()) {
      return "";
    }
    StringBuilder xml = new StringBuilder("  <testsuite" + attributes(name, cases) + ">\n");
    // CI servers merge cases of one name, which could hide a failure behind a pass.
    Map<String, Integer> seen = new HashMap<>();
    for (TestCase test : cases) {
      int count = seen.merge(test.name(), 1, Integer::sum);
      String evidence = Escapes.xml(test.evidence());
      xml.append("    <testcase classname=\"")
          .append(Escapes.xml(name))
          .append("\" name=\"")
          .append(Escapes.xml(test.name()))
          .append(count > 1 ? " #" + count : "")
          .append("\">\n      ")
          .append(
              switch (test.result()) {
                case PASSED -> "<system-out>" + evidence + "</system-out>";
                case FAILED -> "<failure message=\"" + evidence + "\">" + evidence + "</failure>";
                case ERROR -> "<error message=\"" + evidence + "\">" + evidence + "</error>";
                case SKIPPED -> "<skipped message=\"" + evidence + "\"/>";
              })
          .append("\n    </testcase>\n");
    }
    return xml.append("  </testsuite>\n").toString();
  }

  private static String attributes(String name, List<TestCase> cases) {
    return " name=\""
        + Escapes.xml(name)
        + "\" tests=\""
        + cases.size()
        + "\" failures=\""
        + count(cases, Result.FAILED)
        + "\" errors=\""
        + count(cases, Result.ERROR)
        + "\" skipped=\""
        + count(cases, Result.SKIPPED)
        + "\"";
  }

  private static long count(List<TestCase> cases, Result result) {
    return cases.stream().filter(test -> test.result() == result).count();
  }
}
