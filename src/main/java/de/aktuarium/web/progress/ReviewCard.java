package de.aktuarium.web.progress;

import com.vaadin.flow.component.Component;
import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.mastery.Review;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Cards;
import java.util.List;
import java.util.Optional;

/** The way into "Wiederholen". */
public final class ReviewCard {
  private ReviewCard() {}

  /** Empty if no review is under way and nothing is due. */
  public static Optional<Component> of(Overview overview) {
    return overview
        .reviewSession()
        .filter(session -> session.current().isPresent())
        .map(
            session ->
                "Weiter mit Aufgabe " + (session.at() + 1) + " von " + session.exercises().size())
        .or(
            () ->
                Optional.of(overview.toReview())
                    .filter(due -> !due.isEmpty())
                    .map(ReviewCard::extent))
        .map(
            facts -> Boxes.styled(Cards.of(SiteFrame.REVIEW, "Wiederholen", facts), "review-card"));
  }

  /** Such as "3 Aufgaben, etwa 10 Minuten". */
  public static String extent(List<Exercise> exercises) {
    return exercises.size()
        + (exercises.size() == 1 ? " Aufgabe" : " Aufgaben")
        + ", etwa\u00a0"
        + Review.minutes(exercises)
        + "\u00a0Minuten";
  }
}
