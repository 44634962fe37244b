package io.runout.data.cell;

import java.util.Set;
import java.util.regex.Pattern;

/** The ways to write that a failure's origin is not known. */
public final class UnknownOrigin {
  /** What carries no meaning of its own in "origin not found" or "(unknown cause)". */
  private static final Pattern FILLER =
      Pattern.compile(
          "[.,;:/?*()\\[\\]'’]|origine?|rootcause|cause|mode|source|failure|fracture|ursprung|ursache|yet");

  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?:un|in|non|not|couldnotbe|cannotbe|cantbe|tobe)"
              + "(?:known|identifi(?:ed|able)|determin(?:ed|able|ate)|classifi(?:ed|able)|specified|defined"
              + "|assigned|resolved|examined|analy[sz]ed|investigated|inspected|evaluated|recorded|reported"
              + "|found|located|detect(?:ed|able)|visible|available|applicable|clear|certain|sure|conclusive)"
              + "|unableto(?:determine|identify)|cannot(?:determine|identify)");

  /** With its points only, since Ni and Nb are elements. */
  private static final Pattern INITIALS = Pattern.compile("n[./][ib]\\.?");

  private static final Set<String> WORDS =
      Set.of(
          ("unk unkn unkown undet unid indet nd na nk nr tbd nonefound nofound nodata noinfo noinformation missing lost pending "
                  + "unbekannt unbestimmt unklar ungeklärt nichtbekannt nichtbestimmt nichtbestimmbar nichtidentifiziert nichterkennbar nichtermittelt nichtfeststellbar nichtgefunden nichtuntersucht keineangabe ka "
                  + "inconnu inconnue indéterminé indéterminée nonidentifié nonidentifiée nondéterminé nondéterminée "
                  + "desconocido desconocida indeterminado indeterminada noidentificado noidentificada nodeterminado sinidentificar desconhecido desconhecida nãoidentificado "
                  + "sconosciuto sconosciuta ignoto indeterminato nonidentificato nondeterminato onbekend okänd ukjent ukendt tuntematon nieznany nieznane nieustalone neznámý "
                  + "неизвестно неизвестен неизвестный неопределено неопределен неустановлено нд 未知 不明 不详 不詳 未确定 未確認 미상 불명")
              .split(" "));

  private UnknownOrigin() {}

  /** Whether a cell of a column of origins says so, in any case and spacing. */
  public static boolean is(String text) {
    String folded = Spelling.fold(text);
    // A remark may follow, as in "unknown (surface smeared)".
    String words = FILLER.matcher(folded.replaceFirst("(?<=.)[(,;].*", "")).replaceAll("");
    return Spelling.isMissing(text)
        || folded.matches("\\?+")
        || WORDS.contains(words)
        || ENGLISH.matcher(words).matches()
        || INITIALS.matcher(folded).matches();
  }
}
