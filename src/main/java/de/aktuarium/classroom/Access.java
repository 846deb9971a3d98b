package de.aktuarium.classroom;

import java.util.Optional;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who is calling, and whether a thing is theirs. Each check throws {@link NotAllowed}. */
@org.springframework.stereotype.Component
public class Access {
  /** The credentials of a caller who is only remembered, because the database is away. */
  public static final String UNCONFIRMED = "unconfirmed";

  private final AccessRepository repository;

  Access(AccessRepository repository) {
    this.repository = repository;
  }

  public static Optional<Person> caller() {
    return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
        .map(Authentication::getPrincipal)
        .filter(Person.class::isInstance)
        .map(Person.class::cast);
  }

  public static boolean callerIsTeacher() {
    return caller().filter(Person.Teacher.class::isInstance).isPresent();
  }

  /** The caller, if that is a pupil. */
  public static Optional<Person.Pupil> callingPupil() {
    return caller().filter(Person.Pupil.class::isInstance).map(Person.Pupil.class::cast);
  }

  /**
   * Fails as an outage if the caller is only remembered. Their sign-in may have been revoked, so it
   * must open nothing even if the database has come back during the request.
   */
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
    if (repository.taughtClass(teacher().id(), classId).isEmpty()) {
      throw new NotAllowed();
    }
  }

  /** Returns the pupil's class. */
  public long teacherOfPupil(long pupilId) {
    return repository.taughtClassOfPupil(teacher().id(), pupilId).orElseThrow(NotAllowed::new);
  }

  /** Returns the assignment's class. */
  public long teacherOfAssignment(long assignmentId) {
    return repository
        .taughtClassOfAssignment(teacher().id(), assignmentId)
        .orElseThrow(NotAllowed::new);
  }

  /** The assignment must be for the pupil. */
  public void teacherOfBoth(long assignmentId, long pupilId) {
    if (teacherOfAssignment(assignmentId) != teacherOfPupil(pupilId)
        || repository.leavesOut(assignmentId, pupilId)) {
      throw new NotAllowed();
    }
  }

  private static <P extends Person> P caller(Class<P> type) {
    requireConfirmed();
    return caller().filter(type::isInstance).map(type::cast).orElseThrow(NotAllowed::new);
  }
}
