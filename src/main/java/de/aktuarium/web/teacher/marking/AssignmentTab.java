package de.aktuarium.web.teacher.marking;

import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.assignment.Assignment;
import de.aktuarium.classroom.assignment.AssignmentMode;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.PageAddress;

/** The pages of an assignment, in the order of a teacher's work. */
public enum AssignmentTab {
  OVERVIEW("Übersicht"),
  SHEETS("Aufgabenblätter"),
  MARKING("Bewerten"),
  PAPER("Papier eintragen"),
  STATISTICS("Auswertung"),
  FEEDBACK("Rückmeldebögen");

  private final String label;

  AssignmentTab(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  String address(Assignment assignment) {
    long id = assignment.id();
    return switch (this) {
      case OVERVIEW -> PageAddress.of(GridView.class, id);
      case SHEETS ->
          assignment.rules().mode() instanceof AssignmentMode.Test
              ? ClassAddresses.ofAssignment(id) + TeacherAddresses.AS_EXAM
              : PageAddress.of(AssignmentPrintView.class, id);
      case MARKING -> PageAddress.of(MarkingByQuestionView.class, id);
      case PAPER -> PageAddress.of(PaperGridView.class, id);
      case STATISTICS -> PageAddress.of(StatisticsView.class, id);
      case FEEDBACK ->
          PageAddress.of(FeedbackSheetsView.class, id) + "?" + FeedbackSheetsView.SHORT + "=true";
    };
  }
}
