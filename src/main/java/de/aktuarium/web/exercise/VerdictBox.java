package de.aktuarium.web.exercise;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;

/** Announces a verdict in words and a sign, never by colour alone. */
public final class VerdictBox extends Div {
  public VerdictBox() {
    addClassName("verdict");
    getElement().setAttribute("role", "status");
  }

  public void show(Verdict verdict, String feedback) {
    show(verdict, feedback, true);
  }

  /**
   * @param canBeMended false once the work is handed in or closed
   */
  void show(Verdict verdict, String feedback, boolean canBeMended) {
    SafeHtml heading =
        switch (verdict) {
          case CORRECT -> Icon.CHECK.html("Richtig.");
          case FOLLOW_THROUGH -> Icon.CHECK.html("Folgerichtig.");
          case WRONG -> Icon.X.html(canBeMended ? "Noch nicht richtig." : "Nicht richtig.");
          case IMPRECISE -> Icon.EQUAL_APPROXIMATELY.html("Fast.");
          case UNREADABLE -> SafeHtml.text("So kann ich das noch nicht prüfen.");
          case EMPTY -> SafeHtml.text("Keine Antwort.");
        };
    // So that the same verdict is announced again.
    clear();
    getElement().setAttribute("data-verdict", EnumIds.of(verdict));
    Markup.replace(
        this,
        SafeHtml.of(
            "<strong>%s</strong> %s",
            heading,
            verdict == Verdict.UNREADABLE
                ? Markup.paragraph("", feedback)
                : Markup.rendered(feedback).onlyIf(canBeMended || verdict != Verdict.EMPTY)));
  }

  /** A message that is no verdict. */
  public void inform(String text) {
    clear();
    if (!text.isEmpty()) {
      getElement().setAttribute("data-verdict", "none");
      Markup.replace(this, SafeHtml.text(text));
    }
  }

  public void clear() {
    getElement().removeAttribute("data-verdict");
    Markup.replace(this, SafeHtml.EMPTY);
  }
}
