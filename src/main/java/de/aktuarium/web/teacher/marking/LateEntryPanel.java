package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.marking.LateAnswer;
import de.aktuarium.classroom.marking.LateEntries;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.submission.AssignmentResult;
import de.aktuarium.classroom.submission.ExerciseWork;
import de.aktuarium.classroom.submission.LateEntry;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.notation.EnumIds;
import de.aktuarium.web.print.PaperMarkup;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What arrived for one part, or for the pad, after the end; and the buttons that decide on it. */
final class LateEntryPanel extends Div {

  /**
   * @param part none for the pad
   */
  static Optional<LateEntryPanel> of(
      ExerciseWork work,
      Optional<Part> part,
      AssignmentResult result,
      SchoolTime time,
      LateEntries lateEntries,
      Runnable onDecided) {
    Marking.Target target =
        new Marking.Target(
            work.task().id(), result.pupil().id(), part.map(Part::id).orElse(DraftFields.PAD));
    boolean solutionSeen =
        part.filter(each -> work.progress().part(each).solutionSeen()).isPresent();
    return LateAnswer.of(work.drafts(), part.map(DraftFields::of).orElse(List.of(DraftFields.PAD)))
        .map(
            late ->
                new LateEntryPanel(
                    when(late.enteredAt(), result, time)
                        + (solutionSeen ? " Die Lösung wurde inzwischen angesehen." : ""),
                    answer(work, part, late),
                    late,
                    result.assignment().rules().mode(),
                    decision -> {
                      lateEntries.decide(target, late.enteredAt().toEpochMilli(), decision);
                      onDecided.run();
                    }));
  }

  private static SafeHtml answer(ExerciseWork work, Optional<Part> part, LateAnswer late) {
    return part.map(
            each ->
                PaperMarkup.answer(work.variant(), each, DraftFields.answer(each, late.texts())))
        .orElseGet(() -> AttemptMarkup.pad(late.texts().getOrDefault(DraftFields.PAD, "")));
  }

  private LateEntryPanel(
      String when,
      SafeHtml answer,
      LateAnswer late,
      AssignmentMode mode,
      Consumer<LateEntry.Decision> decide) {
    LateEntry.Decision state = late.decision();
    addClassName("late-entry");
    getElement().setAttribute("data-decision", EnumIds.of(state));
    boolean accepted = state == LateEntry.Decision.ACCEPTED;
    boolean declined = state == LateEntry.Decision.DECLINED;
    NativeButton accept =
        Buttons.of(
            state == LateEntry.Decision.OPEN ? "primary" : "",
            accepted ? "Angenommen" : "Annehmen",
            () -> decide.accept(LateEntry.Decision.ACCEPTED));
    NativeButton decline =
        Buttons.of(
            "",
            declined ? "Abgelehnt" : "Ablehnen",
            () -> decide.accept(LateEntry.Decision.DECLINED));
    if (accepted || declined) {
      Icon.CHECK.before(accepted ? accept : decline);
    }
    accept.setEnabled(late.canBeAccepted());
    decline.setEnabled(late.canBeDeclined(mode));
    add(
        Markup.html(
            "prose", SafeHtml.of("<strong>Verspätet angekommen.</strong> %s%s", when, answer)),
        Boxes.div("actions", accept, decline));
  }

  private static String when(Instant entered, AssignmentResult result, SchoolTime time) {
    Optional<Instant> end = result.sitting().handInOrEnd(result.assignment().rules());
    return "Laut Gerät eingegeben "
        + time.moment(entered)
        + end.map(at -> Duration.between(entered, at))
            .map(
                ahead ->
                    ", "
                        + SchoolTime.length(ahead.abs())
                        + (ahead.isNegative() ? " nach" : " vor")
                        + " dem Ende")
            .orElse("")
        + ".";
  }
}
