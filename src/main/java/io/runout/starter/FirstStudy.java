package io.runout.starter;

import io.runout.study.Problem;
import java.util.List;

/**
 * A study that was guessed from a data file.
 *
 * @param text the commented YAML
 * @param choices lines that say what was chosen
 * @param doubts what the text marks with CHECK
 * @param faults the mistakes in the data file that keep the study from building
 * @param holdsLives false where no column could be taken for lives, strengths or outcomes at loads
 */
public record FirstStudy(
    String text,
    List<String> choices,
    List<String> doubts,
    List<Problem> faults,
    boolean holdsLives) {}
