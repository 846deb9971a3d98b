package de.aktuarium.web.teacher.assignment;

import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.notation.Unit;

/** An assignment's mode, audience and times in one line, for its teacher. */
public final class AssignmentSummary {
  private AssignmentSummary() {}

  public static String of(Assignment assignment, SchoolTime time) {
    Rules rules = assignment.rules();
    return switch (rules.mode()) {
          case AssignmentMode.Practice practice -> practice.label();
          case AssignmentMode.Test test ->
              test.label()
                  + (test.onPaper() ? " auf Papier, " : ", ")
                  + test.minutes()
                  + " Minuten"
                  + (assignment.released() ? ", freigegeben" : "");
        }
        + (rules.audience() instanceof Audience.Chosen chosen
            ? " · für " + Unit.PERSONS.format(chosen.pupilIds().size())
            : "")
        + " · ab "
        + time.moment(rules.startsAt())
        + rules.dueAt().map(due -> " · bis " + time.moment(due)).orElse("");
  }
}
