package de.aktuarium.web.progress;

import de.aktuarium.course.progress.ProgressStore;
import java.util.Optional;

/**
 * A store as a page needs it: the browser saves each keystroke itself, even while the server is
 * away.
 */
public interface PageStore extends ProgressStore {
  /** The key under which the browser does so; nothing if it should not. */
  Optional<String> browserKey(String field);

  /** The typed text has reached the server. */
  void typed(String field, String text);
}
