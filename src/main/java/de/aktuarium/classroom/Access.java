package de.aktuarium.classroom;

import java.util.Optional;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who is calling, and whether a thing is theirs. Each check throws {@link NotAllowed}. */
@org.springframework.stereotype.Component
public class Access {
  /** The credentials of a caller who is only remembered, because the database is away. */
  public static final String UNCONFIRMED = "unconfirmed";

  private final JdbcClient sql;

  Access(JdbcClient sql) {
    this.sql = sql;
  }

  public static Optional<Person> caller() {
    return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
        .map(Authentication::getPrincipal)
        .filter(Person.class::isInstance)
        .map(Person.class::cast);
  }

  /** The sign-in may have been revoked, so it opens nothing if the database is back mid-request. */
  public static void requireConfirmed() {
    Authentication caller = SecurityContextHolder.getContext().getAuthentication();
    if (caller != null && UNCONFIRMED.equals(caller.getCredentials())) {
      throw new DataAccessResourceFailureException("The sign-in could not be looked up");
    }
  }

  public Person.Pupil pupil() {
    return caller(Person.Pupil.class);
  }

  public Person.Teacher teacher() {
    return caller(Person.Teacher.class);
  }

  public Person.Teacher administrator() {
    return Optional.of(teacher())
        .filter(Person.Teacher::administrator)
        .orElseThrow(NotAllowed::new);
  }

  public void teacherOfClass(long classId) {
    ownClass("SELECT id FROM school_class WHERE id = ? AND account_id = ?", classId);
  }

  /** Returns the pupil's class. */
  public long teacherOfPupil(long pupilId) {
    return ownClass(
        "SELECT c.id FROM pupil p JOIN school_class c ON c.id = p.class_id WHERE p.id = ? AND c.account_id = ?",
        pupilId);
  }

  /** Returns the assignment's class. */
  public long teacherOfAssignment(long assignmentId) {
    return ownClass(
        "SELECT c.id FROM assignment a JOIN school_class c ON c.id = a.class_id WHERE a.id = ? AND c.account_id = ?",
        assignmentId);
  }

  /** The pupil must be in the assignment's class. */
  public void teacherOfBoth(long assignmentId, long pupilId) {
    if (teacherOfAssignment(assignmentId) != teacherOfPupil(pupilId)) {
      throw new NotAllowed();
    }
  }

  private long ownClass(String query, long id) {
    return sql.sql(query)
        .params(id, teacher().id())
        .query(Long.class)
        .optional()
        .orElseThrow(NotAllowed::new);
  }

  private static <P extends Person> P caller(Class<P> type) {
    requireConfirmed();
    return caller().filter(type::isInstance).map(type::cast).orElseThrow(NotAllowed::new);
  }
}
