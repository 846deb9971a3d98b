package de.aktuarium.web.teacher;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;

/** The addresses of a teacher's own pages, relative to the site's root. */
public final class TeacherAddresses {
  public static final String DOWNLOADS = "download/klassen";

  static final String ASSIGNMENTS = "auftraege";
  static final String PUPILS = "personen";
  static final String CLASS_ROUTE = SiteFrame.CLASSES + "/" + PageAddress.ID;
  static final String ASSIGNMENT_ROUTE = ASSIGNMENTS + "/" + PageAddress.ID;

  private TeacherAddresses() {}

  static String ofClass(long id) {
    return SiteFrame.CLASSES + "/" + id;
  }

  static String ofAssignment(long id) {
    return ASSIGNMENTS + "/" + id;
  }

  static String ofPupil(long id) {
    return PUPILS + "/" + id;
  }

  static String ofPaper(long assignmentId, long pupilId) {
    return ofAssignment(assignmentId) + "/" + ofPupil(pupilId);
  }

  /** Links to the two kinds of result list at {@code path} below the downloads. */
  static Div exports(String path) {
    return Boxes.div(
        "actions",
        Boxes.download(DOWNLOADS + "/" + path + ".xlsx", "Als Excel-Datei"),
        Boxes.download(DOWNLOADS + "/" + path + ".csv", "Als CSV"));
  }
}
