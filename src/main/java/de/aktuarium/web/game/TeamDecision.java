package de.aktuarium.web.game;

import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.actuarial.market.Decision;
import de.aktuarium.classroom.game.ClassGame;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A team's form for one year. It follows what any member submits, and says whether that is what it
 * shows.
 */
final class TeamDecision {
  /**
   * What is chosen and not yet submitted stays in the browser, under the same keys in every game.
   */
  private static final String DRAFTS = "team.";

  private final int seat;
  private final DecisionForm form;
  private final Paragraph status = Boxes.paragraph("team-status", "");
  private Optional<Decision> submitted = Optional.empty();
  private long shownSince = -1;

  TeamDecision(PlayerScreens screens, Consumer<Decision> submit) {
    seat = screens.seat();
    form = new DecisionForm(screens.game(), seat);
    form.onChange(this::showStatus);
    status.getElement().setAttribute("role", "status");
    form.addToBar(
        Buttons.repeatable(
            Buttons.once(
                Buttons.of(
                    "primary", "Für das Team abgeben", () -> submit.accept(form.decision()))),
            "submit-" + screens.game().now().year()),
        status);
  }

  DecisionForm form() {
    return form;
  }

  void show(ClassGame game) {
    ClassGame.Team team = game.teams().get(seat);
    long since = Math.max(game.since(), team.submitted().changed());
    if (since != shownSince || !team.decision().equals(submitted)) {
      shownSince = since;
      submitted = team.decision();
      // The browser restores a draft only if it is newer than this.
      Decision decision = submitted.orElseGet(form::decision);
      form.bind(BrowserEntries.LOCAL, DRAFTS, lever -> new Entry(lever.of(decision), since));
    }
  }

  private void showStatus() {
    boolean same = submitted.equals(Optional.of(form.decision()));
    status.setClassName("submitted", same);
    Boxes.replaceText(
        status,
        same
            ? "Abgegeben. Ihr könnt es noch ändern."
            : submitted.isPresent()
                ? "Deine Änderung ist noch nicht abgegeben."
                : "Ohne Abgabe bleibt alles wie bisher.");
  }
}
