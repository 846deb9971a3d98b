package de.aktuarium.web.pupil;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Aid;
import de.aktuarium.classroom.assignment.AssignedExercise;
import de.aktuarium.classroom.assignment.AssignedExploration;
import de.aktuarium.classroom.assignment.AssignmentItem;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.submission.LateEntry;
import de.aktuarium.classroom.submission.Mark;
import de.aktuarium.classroom.submission.PupilAssignment;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.progress.Policy;
import de.aktuarium.notation.GermanNumbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a pupil is told about an assignment. A teacher's preview says the same. */
public final class AssignmentTexts {
  private AssignmentTexts() {}

  public static String points(double points) {
    return GermanNumbers.upTo(points, 2);
  }

  public static String label(AssignedExercise task) {
    return label(
        task,
        task.optional()
            ? "freiwillig"
            : points(task.points()) + (task.points() == 1 ? " Punkt" : " Punkte"));
  }

  public static String label(AssignedExploration exploration) {
    return label(
        exploration,
        exploration.content().map(content -> content.kind().label()).orElse("entfällt")
            + (exploration.optional() ? " · freiwillig" : ""));
  }

  private static String label(AssignmentItem item, String rest) {
    return "Aufgabe " + item.place() + " · " + rest;
  }

  /** To follow the item's title; empty if it is required. */
  public static String obligation(AssignmentItem item) {
    return switch (item.obligation()) {
      case REQUIRED -> "";
      case OPTIONAL -> " (freiwillig)";
      case DROPPED -> " (gestrichen)";
    };
  }

  /** In a review, with the points that the pupil has earned. */
  static String label(AssignedExercise task, PupilAssignment own) {
    double earned = own.work(task).map(work -> work.points(own.assignment().rules())).orElse(0.0);
    return label(task)
        + (own.policy().mode() == Policy.Mode.REVIEW && task.required()
            ? " · erreicht: " + points(earned)
            : "");
  }

  /** The teacher's points and comments, by part id. */
  static Map<String, String> remarks(AssignedExercise task, PupilAssignment own) {
    Map<String, String> remarks = new HashMap<>();
    own.work(task)
        .ifPresent(
            work -> {
              for (Part part : task.exercise().parts()) {
                Mark mark = work.mark(part);
                if (mark.share() != null || !mark.comment().isBlank()) {
                  remarks.put(
                      part.id(),
                      (mark.share() == null
                              ? ""
                              : "Punkte: "
                                  + points(work.points(part, own.assignment().rules()))
                                  + " von "
                                  + points(task.pointsOf(part))
                                  + ". ")
                          + mark.comment());
                }
              }
            });
    return remarks;
  }

  public static List<String> rules(Rules rules) {
    String pad = rules.padRequired() ? " Zu jeder Rechnung gehört dein Weg im Rechenblock." : "";
    return switch (rules.mode()) {
      case AssignmentMode.Test test ->
          List.of(
              "Alles, was du eingibst, wird laufend gespeichert.",
              "Ob es stimmt, erfährst du erst, wenn deine Lehrkraft den Test freigibt." + pad,
              test.aids().isEmpty()
                  ? "Andere Seiten des Kurses sind gesperrt, solange der Test läuft."
                  : "Solange der Test läuft, kannst du sonst nur öffnen: "
                      + test.aids().stream()
                          .sorted()
                          .map(Aid::label)
                          .collect(Collectors.joining(", "))
                      + ".",
              "Deine Lehrkraft sieht, wann und wie lange du zu einem anderen Tab oder einer anderen App wechselst.");
      case AssignmentMode.Practice practice ->
          List.of(
              "Du erfährst sofort, ob eine Antwort stimmt. "
                  + (practice.attempts() == 0
                      ? "Du hast beliebig viele Versuche."
                      : practice.attempts() == 1
                          ? "Je Teil hast du einen Versuch."
                          : "Je Teil hast du " + practice.attempts() + " Versuche.")
                  + pad);
    };
  }

  static String state(PupilAssignment own, SchoolTime time) {
    Rules rules = own.assignment().rules();
    Optional<String> until = own.sitting().endsAt(rules).map(time::moment);
    return rules.mode().label()
        + " · "
        + switch (own.phase()) {
          case UPCOMING ->
              (rules.mode() instanceof AssignmentMode.Test test && test.onPaper()
                      ? "auf Papier, "
                      : "beginnt ")
                  + time.moment(own.sitting().startsAt(rules));
          case READY -> duration(own) + until.map(end -> ", spätestens bis " + end).orElse("");
          case OPEN -> until.map(end -> "bis " + end).orElse("ohne Frist");
          case OVER ->
              switch (rules.mode()) {
                case AssignmentMode.Practice practice ->
                    own.sitting().isOnPaper() ? "abgegeben" : "Frist abgelaufen";
                case AssignmentMode.Test test ->
                    own.points().isPresent() ? "korrigiert" : "abgegeben";
              };
          case MISSED -> "nicht am Bildschirm geschrieben";
        };
  }

  private static String duration(PupilAssignment own) {
    return switch (own.assignment().rules().mode()) {
      case AssignmentMode.Practice practice -> "";
      case AssignmentMode.Test test -> own.sitting().minutesFor(test) + " Minuten";
    };
  }

  /** Empty if no entry arrived after the end. */
  static String lateEntries(PupilAssignment own) {
    List<LateEntry.Decision> all = own.lateEntries();
    if (all.isEmpty()) {
      return "";
    }
    return (all.size() == 1 ? "Eine Eingabe kam" : all.size() + " Eingaben kamen")
        + " erst nach dem Ende an. "
        + (all.contains(LateEntry.Decision.OPEN)
            ? "Deine Lehrkraft sieht, wann du sie gemacht hast, und entscheidet, was zählt."
            : !all.contains(LateEntry.Decision.DECLINED)
                ? "Deine Lehrkraft hat sie angenommen."
                : all.contains(LateEntry.Decision.ACCEPTED)
                    ? "Deine Lehrkraft hat einen Teil davon angenommen."
                    : "Deine Lehrkraft hat sie nicht angenommen.");
  }

  /** What follows the points earned. */
  public static String outOf(String possible) {
    return " von " + possible + (possible.equals("1") ? " Punkt" : " Punkten");
  }

  static String score(PupilAssignment own) {
    return own.points().isEmpty() || own.possible() == 0
        ? ""
        : points(own.points().getAsDouble())
            + outOf(points(own.possible()))
            + (own.awaitsMark() ? ", Freitext noch nicht bewertet" : "");
  }
}
