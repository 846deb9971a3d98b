package de.aktuarium.classroom.hand;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.classroom.ClassroomFixture;
import de.aktuarium.classroom.learning.ClassLearning;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.VisitKeys;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LessonHandsTest extends ClassroomFixture {
  @Autowired private LessonHands lessonHands;
  @Autowired private ClassLearning learning;

  @Test
  void aHandKeepsItsPlaceInTheQueueAndOutlastsAMerge() {
    Lesson lesson = course.exercise("sparziel").orElseThrow().lesson();
    Lesson.Section last = lesson.sections().getLast();
    signIn(ben);
    lessonHands.raise(lesson, lesson.sections().getFirst());
    clock.set(minute(5));
    lessonHands.raise(lesson, last);
    enterInLessons(VisitKeys.of(lesson, last), "seen");

    signIn(teacher);
    merges.merge(ada.id(), ben.id());
    assertThat(lessonHands.waiting(classId))
        .containsExactly(new LessonHand(ada.id(), lesson.id(), last.id(), START));
    assertThat(learning.inLesson(classId, lesson).learners())
        .singleElement()
        .matches(work -> work.hasBegun() && work.learner().handRaised());
    assertThat(records.export(ada.id()).get("handsInLessons"))
        .isEqualTo(List.of(Map.of("lesson", lesson.id(), "section", last.id(), "raisedAt", START)));
    pupils.remove(ada.id());
    assertThat(allRows()).noneMatch(row -> row.startsWith("lesson_hand"));
  }
}
