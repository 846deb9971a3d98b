package de.aktuarium.web.exercise;

import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Solution;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.web.ui.Markup;
import java.util.stream.Collectors;

/** A part's worked solution as HTML, for the screen and for paper. */
public final class SolutionMarkup {
  private SolutionMarkup() {}

  public static String of(Variant variant, Part part) {
    Solution worked = Solution.of(variant, part);
    return Markdown.html(worked.explanation())
        + worked.working().stream().map(Markup::working).collect(Collectors.joining());
  }
}
