package de.aktuarium.classroom;

/**
 * The addresses of a class's pages, relative to the site's root. They are not with the views,
 * because a launch from a learning platform leads to them too.
 */
public final class ClassAddresses {
  public static final String CLASSES = "klassen";
  public static final String ASSIGNMENTS = "auftraege";
  public static final String PUPIL_ASSIGNMENTS = "meine-auftraege";

  /** Below a class's address. */
  public static final String CONTENT_CHOICE = "inhalt-waehlen";

  /** Below an assignment's address. */
  public static final String COPYING = "kopieren";

  /**
   * Parameters of that page: the class to copy into, and whether one of its activities asks for the
   * copy.
   */
  public static final String INTO = "klasse";

  public static final String FOR_ACTIVITY = "aktivitaet";

  private ClassAddresses() {}

  public static String ofClass(long id) {
    return CLASSES + "/" + id;
  }

  public static String ofAssignment(long id) {
    return ASSIGNMENTS + "/" + id;
  }

  public static String ofPupilAssignment(long id) {
    return PUPIL_ASSIGNMENTS + "/" + id;
  }

  public static String ofContentChoice(long classId) {
    return ofClass(classId) + "/" + CONTENT_CHOICE;
  }

  public static String ofCopying(long assignmentId, long intoClassId) {
    return ofAssignment(assignmentId) + "/" + COPYING + "?" + INTO + "=" + intoClassId;
  }

  public static String ofCopyingForActivity(long assignmentId, long intoClassId) {
    return ofCopying(assignmentId, intoClassId) + "&" + FOR_ACTIVITY + "=ja";
  }
}
