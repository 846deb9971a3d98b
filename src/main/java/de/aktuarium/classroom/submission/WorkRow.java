package de.aktuarium.classroom.submission;

import de.aktuarium.classroom.Columns;
import de.aktuarium.course.progress.ExerciseProgress;
import java.util.Map;
import tools.jackson.core.type.TypeReference;

/** The columns of a row in {@code work}, before their JSON is parsed. */
record WorkRow(String progress, String drafts, String changed, String late, String marks) {

  int characters() {
    return progress.length() + drafts.length() + changed.length() + late.length() + marks.length();
  }

  Parsed parse() {
    return new Parsed(
        Columns.parse(progress, new TypeReference<>() {}),
        new StoredDrafts(
            Columns.parse(drafts, new TypeReference<>() {}),
            Columns.parse(changed, new TypeReference<>() {}),
            Columns.parse(late, new TypeReference<>() {})),
        Columns.parse(marks, new TypeReference<>() {}));
  }

  record Parsed(ExerciseProgress progress, StoredDrafts drafts, Map<String, Mark> marks) {}
}
