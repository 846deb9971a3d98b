package de.aktuarium.course.exercise;

import de.aktuarium.course.text.Template;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a learner reads about a mistake.
 *
 * @param text for the first time; it may ask a question
 * @param statement for when the mistake is made again, or cannot be mended any more
 */
public record Feedback(Template text, Optional<Template> statement) {

  Stream<Template> templates() {
    return Stream.concat(Stream.of(text), statement.stream());
  }
}
