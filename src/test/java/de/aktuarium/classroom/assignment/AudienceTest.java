package de.aktuarium.classroom.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.group.PupilGroups;
import de.aktuarium.classroom.marking.Marking;
import de.aktuarium.classroom.roster.GradeScale;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.submission.Restrictions;
import de.aktuarium.export.ResultList;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AudienceTest extends ClassroomFixture {
  @Autowired private PupilGroups groups;
  @Autowired private Restrictions restrictions;

  @Test
  void nobodyElseSeesItOrCanWorkOnIt() {
    Given given = assign(rules().onlyFor(ada).solutions(AssignmentMode.Solutions.NEVER));
    signIn(ada);
    assertThat(pupilAssignments.all()).hasSize(1);
    assertThat(restrictions.withheldSolutions()).containsExactly("sparziel");

    signIn(ben);
    assertThat(pupilAssignments.all()).isEmpty();
    assertThat(restrictions.withheldSolutions()).isEmpty();
    assertThat(
            List.<ThrowingCallable>of(
                () -> pupilAssignments.get(given.id()),
                () -> pupilAssignments.begin(given.id()),
                () -> draft(given.sum(), PART, "1"),
                () -> hands.raise(given.id(), given.sum()),
                () -> hands.own(given.id()),
                () -> submission(given, ben),
                () ->
                    marking.enterComment(
                        new Marking.Target(given.sum(), ben.id(), PART), entry("Gut"))))
        .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(NotAllowed.class));
  }

  @Test
  void itCountsForNobodyElse() {
    Given given = assign(rules().onlyFor(ada));
    assertThat(results.grid(given.id()).pupils()).extracting(Member::label).containsExactly("Ada");
    assertThat(
            new String(
                ResultList.of(results.grid(given.id()), GradeScale.USUAL).csv(),
                StandardCharsets.UTF_8))
        .contains("Ada")
        .doesNotContain("Ben");
    assertThat(records.export(ben.id())).containsEntry("assignments", List.of());
  }

  @Test
  void itDoesNotPassToTheClassWhenItsLastPupilIsRemoved() {
    assign(rules().onlyFor(ada));
    pupils.remove(ada.id());
    signIn(ben);
    assertThat(pupilAssignments.all()).isEmpty();
  }

  @Test
  void whoeverHasBegunKeepsIt() {
    Given given = assign(rules());
    solve(given, ada);
    signIn(teacher);
    assertRejected(
        () -> assignments.update(given.id(), rules().onlyFor(ben).build(), List.of()),
        "„Ada“ hat schon begonnen");
    assignments.update(given.id(), rules().onlyFor(ada).build(), List.of());
    assertThat(results.grid(given.id()).pupils()).hasSize(1);
  }

  @Test
  void onlyPupilsOfTheClassCanBeChosen() {
    Person.Pupil other = newPupil(classes.create("Nebenan"), "Cem");
    assertRejected(() -> assign(rules().onlyFor(ada, other)), "nicht mehr in der Klasse");
    assertRejected(() -> assign(rules().onlyFor()), "mindestens eine Person");
    assertRejected(
        () -> groups.save(classId, "Fremde", Set.of(other.id())), "nicht mehr in der Klasse");
  }

  @Test
  void aMergeBringsAssignmentsWorkAndGroupsAlong() {
    Given given = assign(rules().onlyFor(ben));
    groups.save(classId, "Schnelle", Set.of(ada.id()));
    groups.save(classId, "schnelle", Set.of(ben.id()));
    solve(given, ben);
    signIn(teacher);

    merges.merge(ada.id(), ben.id());

    assertThat(result(given, ada).points()).isEqualTo(10);
    assertThat(records.export(ada.id())).containsEntry("groups", List.of("schnelle"));
  }
}
