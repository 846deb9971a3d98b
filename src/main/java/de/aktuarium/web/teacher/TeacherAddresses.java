package de.aktuarium.web.teacher;

import com.vaadin.flow.component.UI;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.classroom.platform.LtiRoutes;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.PageAddress;

/**
 * The routes that a teacher's pages share.
 *
 * <p>{@code roster} uses {@code marking}, which uses {@code assignment}. A link in that direction
 * is made from the view's class. A link back would close a cycle, so it is made by {@link
 * ClassAddresses}.
 */
public final class TeacherAddresses {
  public static final String DOWNLOADS = "download/klassen";

  public static final String ASSIGNMENTS = ClassAddresses.ASSIGNMENTS;
  public static final String PUPILS = "personen";

  public static final String CLASS_ROUTE = SiteFrame.CLASSES + "/" + PageAddress.ID;
  public static final String ASSIGNMENT_ROUTE = ASSIGNMENTS + "/" + PageAddress.ID;
  public static final String AS_EXAM = "/klausur";

  private TeacherAddresses() {}

  /** Leaves the site, and takes what the teacher has chosen back to the learning platform. */
  public static void returnToPlatform(long classId) {
    UI.getCurrent().getPage().setLocation(LtiRoutes.CHOICE + "?class=" + classId);
  }
}
