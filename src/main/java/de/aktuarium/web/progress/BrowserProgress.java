package de.aktuarium.web.progress;

import com.fasterxml.jackson.core.JsonProcessingException;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.course.progress.ExerciseProgress;
import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.ui.TextBox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a learner's work in their browser, so that it needs no account and outlives the server. */
public final class BrowserProgress implements ProgressStore {
  static final String EXERCISE = "exercise.";
  static final String SECTION = "section.";
  static final String PLACE = "place";
  private static final String DRAFT = "draft.";

  @Override
  public void load(String exercise, Consumer<Saved> whenLoaded) {
    String draftPrefix = DRAFT + exercise + ".";
    BrowserStorage.read(
        List.of(EXERCISE + exercise, draftPrefix),
        entries -> {
          Map<String, String> drafts = new HashMap<>();
          entries.forEach(
              (key, text) -> {
                if (key.startsWith(draftPrefix) && text != null) {
                  drafts.put(key.substring(draftPrefix.length()), text);
                }
              });
          whenLoaded.accept(new Saved(parse(entries.get(EXERCISE + exercise)), drafts));
        });
  }

  @Override
  public void save(String exercise, ExerciseProgress progress) {
    BrowserStorage.write(EXERCISE + exercise, BrowserStorage.JSON.valueToTree(progress).toString());
  }

  @Override
  public void saveDraft(String exercise, String field, String text) {
    BrowserStorage.write(draftKey(exercise, field), text);
  }

  @Override
  public void eraseDrafts(String exercise) {
    BrowserStorage.erase(DRAFT + exercise + ".");
  }

  /** The browser saves each keystroke in this box by itself, even while the server is away. */
  public static void keepDraft(TextBox box, String exercise, String field) {
    box.getElement().setAttribute("data-draft", draftKey(exercise, field));
  }

  public static void visit(Lesson lesson, Lesson.Section section) {
    BrowserStorage.write(sectionKey(lesson, section), "seen");
    BrowserStorage.write(PLACE, lesson.id() + "/" + section.id());
  }

  public static void overview(Consumer<Overview> whenLoaded) {
    BrowserStorage.read(
        List.of(EXERCISE, SECTION, PLACE), entries -> whenLoaded.accept(new Overview(entries)));
  }

  static String sectionKey(Lesson lesson, Lesson.Section section) {
    return SECTION + lesson.id() + "." + section.id();
  }

  /** A damaged entry costs its own exercise, and no other. */
  static Optional<ExerciseProgress> parse(@Nullable String json) {
    try {
      return json == null
          ? Optional.empty()
          : Optional.ofNullable(BrowserStorage.JSON.readValue(json, ExerciseProgress.class));
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }

  private static String draftKey(String exercise, String field) {
    return DRAFT + exercise + "." + field;
  }
}
