package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.identity.TeacherDirectory;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Who teaches a class. All its teachers have the same rights, and at least one stays.
 *
 * <p>A colleague is invited and must accept, because the class's pupils then see that colleague's
 * own tables.
 */
@Service
public class ClassTeachers {

  private final Access access;
  private final ClassRepository classes;
  private final ClassTeacherRepository teachers;
  private final Memberships memberships;
  private final TeacherDirectory directory;
  private final TransactionTemplate transaction;

  ClassTeachers(
      Access access,
      ClassRepository classes,
      ClassTeacherRepository teachers,
      Memberships memberships,
      TeacherDirectory directory,
      TransactionTemplate transaction) {
    this.access = access;
    this.classes = classes;
    this.teachers = teachers;
    this.memberships = memberships;
    this.directory = directory;
    this.transaction = transaction;
  }

  /** With those who are invited. */
  public List<ClassTeacher> of(long classId) {
    access.teacherOfClass(classId);
    return teachers.withInvited(classId);
  }

  public void invite(long classId, String typedLogin) {
    invite(classId, typedLogin, Optional.empty());
  }

  /** An invitation with which the caller leaves the class, once it is accepted. */
  public void handOver(long classId, String typedLogin) {
    invite(classId, typedLogin, Optional.of(access.teacher().id()));
  }

  private void invite(long classId, String typedLogin, Optional<Long> replaces) {
    access.teacherOfClass(classId);
    long colleague = directory.find(typedLogin);
    transaction.executeWithoutResult(
        status -> {
          lockOwn(classId);
          List<ClassTeacher> present = teachers.withInvited(classId);
          for (ClassTeacher each : present) {
            if (each.id() == colleague) {
              throw new Rejection(
                  "„"
                      + each.login()
                      + (each.invited()
                          ? "“ ist schon eingeladen."
                          : "“ unterrichtet diese Klasse schon."
                              + (replaces.isPresent() && each.id() != replaces.get()
                                  ? " Zum Übergeben genügt „Verlassen“."
                                  : "")));
            }
          }
          Memberships.requireRoomForTeacher(present.size());
          teachers.addInvitation(classId, colleague, replaces);
        });
  }

  /**
   * Takes a colleague or the caller out of the class, or withdraws an invitation. Assignments and
   * marks stay.
   */
  @Transactional
  public void remove(long classId, long teacherId) {
    lockOwn(classId);
    if (teachers.teacherIds(classId).equals(List.of(teacherId))) {
      throw new Rejection(
          "Sie sind die einzige Lehrkraft dieser Klasse. Laden Sie erst jemanden ein, oder löschen Sie die Klasse.");
    }
    memberships.removeTeacher(classId, teacherId);
    teachers.removeInvitation(classId, teacherId);
  }

  /** Those that the caller has yet to answer. */
  public List<ClassInvitation> invitations() {
    return teachers.invitationsOf(access.teacher().id());
  }

  /** Accepting twice is harmless. */
  @Transactional
  public void accept(long classId) {
    long teacherId = access.teacher().id();
    classes.lock(classId);
    ClassTeacher own =
        teachers.withInvited(classId).stream()
            .filter(each -> each.id() == teacherId)
            .findAny()
            .orElseThrow(() -> new Rejection("Diese Einladung gilt nicht mehr."));
    if (teachers.removeInvitation(classId, teacherId)) {
      teachers.add(classId, teacherId);
      own.replaces().ifPresent(leaving -> memberships.removeTeacher(classId, leaving));
    }
  }

  public void decline(long classId) {
    teachers.removeInvitation(classId, access.teacher().id());
  }

  /** Checks access under the lock, since a colleague may be removing the caller. */
  private void lockOwn(long classId) {
    classes.lock(classId);
    access.teacherOfClass(classId);
  }
}
