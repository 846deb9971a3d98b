package de.aktuarium.classroom.unit;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.unit.TeachingUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What a teacher does with the units of their classes. */
@Service
public class ClassUnits {
  static final int MAX_UNITS = 20;

  private final Access access;
  private final ClassUnitRepository units;
  private final UnitHomework homework;
  private final TransactionTemplate transaction;

  ClassUnits(
      Access access,
      ClassUnitRepository units,
      UnitHomework homework,
      TransactionTemplate transaction) {
    this.access = access;
    this.units = units;
    this.homework = homework;
    this.transaction = transaction;
  }

  /** The one that begins first comes first. */
  public List<ClassUnit> of(long classId) {
    access.teacherOfClass(classId);
    return units.idsOfClass(classId).stream()
        .map(units::get)
        .sorted(Comparator.comparing(unit -> unit.periods().getFirst().day()))
        .toList();
  }

  public ClassUnit get(long id) {
    access.teacher();
    ClassUnit unit = units.get(id);
    access.teacherOfClass(unit.classId());
    return unit;
  }

  /** Without its dates, and with its homework as that is now: to be shown, kept or passed on. */
  public TeachingUnit content(long id) {
    return homework.readBack(get(id));
  }

  /** Copies the unit into the class, and prepares each period's homework. */
  public long take(long classId, TeachingUnit unit, Timetable timetable) {
    access.teacherOfClass(classId);
    requireOneDayEach(unit.periods(), timetable);
    Map<String, FrozenExercise> frozen = homework.freeze(unit);
    return Objects.requireNonNull(
        transaction.execute(
            status -> {
              SampleLimits.requireAtMost(
                  SampleLimits.UNITS, "Einheiten", () -> units.idsOfClass(classId).size() + 1L);
              if (units.idsOfClass(classId).size() >= MAX_UNITS) {
                throw new Rejection(
                    "Eine Klasse hat höchstens "
                        + MAX_UNITS
                        + " Einheiten. Entfernen Sie erst eine.");
              }
              long id =
                  units.insert(classId, UnitTexts.checked(unit.overview()), timetable.weekdays());
              for (int k = 0; k < unit.periods().size(); k++) {
                units.addPeriod(
                    id, timetable.days().get(k), UnitTexts.checked(unit.periods().get(k).plan()));
              }
              ClassUnit taken = units.get(id);
              for (ClassPeriod period : taken.periods()) {
                unit.periods()
                    .get(period.number() - 1)
                    .homework()
                    .flatMap(work -> homework.create(taken, period, work, frozen))
                    .ifPresent(assignmentId -> units.setHomework(period.id(), assignmentId));
              }
              return id;
            }));
  }

  public void describe(long id, TeachingUnit.Overview overview) {
    units.setOverview(get(id).id(), UnitTexts.checked(overview));
  }

  /** The homework moves with its periods. */
  @Transactional
  public void setDates(long id, Timetable timetable) {
    ClassUnit before = locked(id);
    requireOneDayEach(before.periods(), timetable);
    units.setWeekdays(id, timetable.weekdays());
    before
        .periods()
        .forEach(
            period ->
                units.place(
                    period.id(), period.number(), timetable.days().get(period.number() - 1)));
    homework.follow(before, units.get(id));
  }

  /** With the homework that is only prepared. */
  @Transactional
  public void delete(long id) {
    locked(id).periods().forEach(homework::deleteIfOnlyPrepared);
    units.delete(id);
  }

  /** Within a transaction: the unit as it is once no other change is under way. */
  ClassUnit locked(long id) {
    units.lock(get(id).id());
    return units.get(id);
  }

  private static void requireOneDayEach(List<?> periods, Timetable timetable) {
    if (periods.size() != timetable.days().size()) {
      throw new Rejection(
          "Die Einheit hat inzwischen " + periods.size() + " Stunden. Laden Sie die Seite neu.");
    }
  }
}
