package de.aktuarium.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.aktuarium.classroom.Rejection;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradeScaleTest {
  private static final GradeScale GRADES =
      new GradeScale(false, GradeScale.USUAL.pointsFrom(), GradeScale.USUAL.gradesFrom());

  @ParameterizedTest
  @CsvSource({
    "60, 15, 1",
    "57, 15, 1",
    "56.9, 14, 1",
    "51, 13, 1",
    "50.9, 12, 2",
    "42, 10, 2",
    "33, 7, 3",
    "27, 5, 4",
    "24, 4, 4",
    "23.9, 3, 5",
    "19.8, 3, 5",
    "16.2, 2, 5",
    "12, 1, 5",
    "11.9, 0, 6",
    "0, 0, 6"
  })
  void aMarkBeginsExactlyAtItsBound(double ofSixty, int points, int grade) {
    assertThat(GradeScale.USUAL.mark(ofSixty / 60)).isEqualTo(points);
    assertThat(GRADES.mark(ofSixty / 60)).isEqualTo(grade);
  }

  @Test
  void editedBoundsHold() {
    assertThat(GRADES.withBounds(List.of(92.0, 81.0, 67.0, 50.0, 30.0)).mark(0.49)).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "90 80 70 60",
        "90 80 80 60 50",
        "101 80 70 60 50",
        "90 80 70 60 0",
        "90 80 NaN 60 50"
      })
  void boundsMustBeCompleteAndFall(String bounds) {
    assertThatThrownBy(
            () -> GRADES.withBounds(Arrays.stream(bounds.split(" ")).map(Double::valueOf).toList()))
        .isInstanceOf(Rejection.class);
  }
}
