package io.runout.data.cell;

import java.util.List;
import java.util.Set;

/** What a word says about a specimen, where it means the same to everybody. */
public enum StatusWord {
  FAILED,
  RUNOUT,
  /** A code such as 1 or "yes", which means opposite things in different tools. */
  CODE,
  UNKNOWN;

  private static final Set<String> FAILED_WORDS =
      words(
          "f fail fails failed failure failures fracture fractured broken broke break rupture ruptured cracked dead died death uncensored notcensored "
              + "bruch gebrochen ausfall ausgefallen rompu rompue défaillance rotura roto fallo falla falha rottura rotto breuk brott uszkodzony złamana отказ разрушение разрушен 失效 断裂 破坏 故障 破断 파단");
  private static final Set<String> RUNOUT_WORDS =
      words(
          "s c ro r/o r.o runout runouts ranout suspended suspension suspensions suspend susp censored censor cens rightcensored rightcensoring rightcens rechtszensiert survived survivor survival surviving alive running stillrunning "
              + "unfailed notfailed nonfailed nofailure nonfailure nofail didnotfail unbroken notbroken nobreak nofracture intact "
              + "durchläufer durchlaeufer durchlaufer dl keinbruch ohnebruch zensiert censuré censurée suspendu nonrompu nonrompue censurado suspendido suspenso censurato sospeso приостановлен цензурировано безразрушения 删失 截尾 未失效 未断 未断裂 越出 未破断 打ち切り");
  private static final Set<String> FIELD_FAILURES =
      words(
          "returned return returns fieldreturn warrantyreturn claim claimed warrantyclaim rma defective faulty failedinservice fieldfailure "
              + "defekt reklamiert retoure défaillant défectueux enpanne averiado guasto");
  private static final Set<String> FIELD_RUNOUTS =
      words(
          "inservice stillinservice inuse stillinuse inoperation stillinoperation infield inthefield stillinfield stillinthefield notreturned noreturn unreturned noclaim "
              + "stillworking stilloperating stillalive stillactive ontest stillontest inbetrieb imeinsatz imfeld läuft läuftnoch nochinbetrieb enservice enservicio inservizio emserviço");

  /** Words for a unit that left service without a failure. */
  private static final Set<String> RETIREMENTS =
      words(
          "retired decommissioned withdrawn sold preventive preventivereplacement plannedreplacement "
              + "stillgelegt ausgemustert verkauft vorbeugend");

  /** Words for a run-out that other columns hold too: a side, a phase, the state of an account. */
  private static final Set<String> EVERYDAY_RUNOUTS =
      words("right active working operating operational functioning functional ongoing");

  private static final Set<String> CODES =
      words("0.0 1.0 2.0 -1.0 yes no y n true false t x o ja nein oui non wahr falsch vrai faux");

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** The meaning of a cell, in any case and spacing. */
  public static StatusWord of(String text) {
    String key = key(text);
    if (FAILED_WORDS.contains(key)
        || FIELD_FAILURES.contains(key)
        || FailureTime.ofKey(key) != FailureTime.UNSTATED) {
      return FAILED;
    }
    if (RUNOUT_WORDS.contains(key)
        || FIELD_RUNOUTS.contains(key)
        || RETIREMENTS.contains(key)
        || EVERYDAY_RUNOUTS.contains(key)) {
      return RUNOUT;
    }
    return CODES.contains(key) ? CODE : UNKNOWN;
  }

  /** Whether a word says that a unit is still running, and not only that it has not failed. */
  public static boolean isInService(String text) {
    String key = key(text);
    return FIELD_RUNOUTS.contains(key)
        || (EVERYDAY_RUNOUTS.contains(key) && !key.equals("right"))
        || key.equals("running")
        || key.equals("stillrunning")
        || key.equals("alive");
  }

  /** Whether a cell in place of the date of a failure says that there has been none. */
  public static boolean isOpenEnd(String text) {
    return (Spelling.isMissing(text) && !text.equals("?"))
        || text.matches("(?i)[-0./: ]+|none|nat|open|offen|ok")
        || isInService(text);
  }

  public static boolean isRetirement(String text) {
    return RETIREMENTS.contains(key(text));
  }

  static String key(String text) {
    return Spelling.key(
        text.length() > 1 && text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
  }

  /**
   * Whether a status word is also common in columns that are no status, as "left" and "right" are
   * for the side of a vehicle. Such words alone do not show that their column is the status.
   */
  public static boolean isEveryday(String text) {
    String key = key(text);
    return EVERYDAY_RUNOUTS.contains(key)
        || RETIREMENTS.contains(key)
        || key.equals("left")
        || key.equals("return");
  }

  /** Whether a cell is a run-out word that is more than an initial, or a remark that holds one. */
  public static boolean speaksOfRunout(String text) {
    String folded = Spelling.fold(text);
    StatusWord meaning = of(text);
    if (meaning == FAILED || (meaning == RUNOUT && isEveryday(text))) {
      return false;
    }
    if (meaning == RUNOUT || folded.equals("stopped")) {
      return folded.equals("ro") || folded.length() > 2 || !Spelling.isAscii(folded);
    }
    for (String word :
        List.of(
            "runout",
            "suspended",
            "censored",
            "nofailure",
            "notfail",
            "unbroken",
            "notbroken",
            "notbreak",
            "notfractured",
            "survived",
            "teststopped",
            "stoppedat",
            "stoppedafter",
            "discontinued",
            "stillinservice",
            "stillrunning",
            "notreturned",
            "durchläufer",
            "nichtgebrochen")) {
      if (folded.contains(word)) {
        return !folded.contains("uncensored");
      }
    }
    return false;
  }

  /** Whether a text is a run-out word and no more, and cannot be a unit as "s" can. */
  static boolean isRunoutWord(String text) {
    return of(text) == RUNOUT && speaksOfRunout(text);
  }

  /** Whether a cell is a sign with which tables mark run-outs, among other things. */
  public static boolean isMark(String text) {
    return text.length() == 1 && "*+>→†".contains(text);
  }

  /** Whether a heading announces a column of failures and run-outs. */
  public static boolean isStatusHeading(String heading) {
    String folded = Spelling.fold(heading).replace("?", "");
    return speaksOfRunout(folded)
        || folded.contains("censor")
        || Set.of(
                "status",
                "returned",
                "state",
                "event",
                "failed",
                "fail",
                "failure",
                "isfailure",
                "isfailed",
                "broken",
                "fractured",
                "delta",
                "result",
                "outcome",
                "bruch")
            .contains(folded);
  }
}
