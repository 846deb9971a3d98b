package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.ClassroomSettings;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.identity.IdentityDeleting;
import de.aktuarium.classroom.identity.IdentityRepository;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;

/**
 * Puts identities into classes and takes them out. A class lasts while it has a teacher, and a
 * pupil's identity while it belongs to a class. Callers check access first, and hold a transaction.
 */
@org.springframework.stereotype.Component
public class Memberships {
  static final int MAX_PUPILS = 400;
  static final int MAX_TEACHERS = 20;

  private final ClassRepository classes;
  private final ClassTeacherRepository teachers;
  private final PupilRepository pupils;
  private final IdentityRepository identities;
  private final ApplicationEventPublisher events;
  private final ClassroomSettings settings;
  private final Clock clock;

  Memberships(
      ClassRepository classes,
      ClassTeacherRepository teachers,
      PupilRepository pupils,
      IdentityRepository identities,
      ApplicationEventPublisher events,
      ClassroomSettings settings,
      Clock clock) {
    this.settings = settings;
    this.events = events;
    this.classes = classes;
    this.teachers = teachers;
    this.pupils = pupils;
    this.identities = identities;
    this.clock = clock;
  }

  static void requireRoomForTeacher(int present) {
    if (present >= MAX_TEACHERS) {
      throw new Rejection("Eine Klasse hat höchstens " + MAX_TEACHERS + " Lehrkräfte.");
    }
  }

  /** It has no teacher yet. */
  public long createClass(String name) {
    return classes.insert(name, GradeScale.USUAL, clock.instant().plus(settings.classLifetime()));
  }

  /** Makes them a teacher of the class without an invitation, unless they are one. */
  public void admitTeacher(long classId, long teacherId) {
    lock(classId);
    List<Long> present = teachers.teacherIds(classId);
    if (!present.contains(teacherId)) {
      requireRoomForTeacher(present.size());
      teachers.removeInvitation(classId, teacherId);
      teachers.add(classId, teacherId);
    }
  }

  /**
   * Adds a pupil without a code, and returns their id.
   *
   * @param nickname if it is empty, they get the next free number
   */
  public long admitPupil(long classId, String nickname) {
    lock(classId);
    return insertPupil(
        classId,
        nickname.isEmpty()
            ? PastedList.nicknames("1", pupils.members(classId)).getFirst()
            : nickname);
  }

  CodeCard addPupil(long classId, String typedNickname) {
    lock(classId);
    String nickname = Labels.nickname(typedNickname);
    CodeCard card =
        new CodeCard(
            insertPupil(classId, nickname), nickname, Secrets.code(Secrets.PERSONAL_CODE_LENGTH));
    pupils.setCode(card.pupilId(), card.code());
    return card;
  }

  /** With the lock, people who join at the same moment are counted one after the other. */
  private void lock(long classId) {
    if (!classes.lock(classId)) {
      throw new NotAllowed();
    }
  }

  private long insertPupil(long classId, String nickname) {
    if (pupils.count(classId) >= MAX_PUPILS) {
      throw new Rejection("Eine Klasse hat höchstens " + MAX_PUPILS + " Personen.");
    }
    // Namesakes are numbered in the order of joining, so no two get the same millisecond.
    return pupils.insert(
        identities.insert(),
        classId,
        nickname,
        Math.max(clock.millis(), pupils.lastJoinedMillis(classId) + 1));
  }

  /** With all their work in that class. */
  public void removePupil(long pupilId) {
    Optional<Long> identity = pupils.identityOf(pupilId);
    pupils.delete(pupilId);
    identity.ifPresent(identities::deleteIfUnused);
  }

  /** Does nothing for someone who is only invited. */
  void removeTeacher(long classId, long teacherId) {
    if (teachers.teacherIds(classId).contains(teacherId)) {
      events.publishEvent(new TeacherLeaving(classId, teacherId));
      teachers.remove(classId, teacherId);
    }
  }

  void deleteClass(long classId) {
    if (classes.lock(classId)) {
      List<Long> ofPupils = pupils.identitiesIn(classId);
      classes.delete(classId);
      ofPupils.forEach(identities::deleteIfUnused);
    }
  }

  /**
   * With the lock, of two teachers who are deleted at once the second finds that they are the last.
   */
  @EventListener
  void leaveOrDeleteTheirClasses(IdentityDeleting event) {
    for (long classId : teachers.classIdsOf(event.identityId())) {
      if (classes.lock(classId)
          && teachers.teacherIds(classId).equals(List.of(event.identityId()))) {
        deleteClass(classId);
      } else {
        removeTeacher(classId, event.identityId());
      }
    }
  }
}
