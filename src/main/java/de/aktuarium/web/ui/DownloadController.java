package de.aktuarium.web.ui;

import de.aktuarium.classroom.NotAllowed;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** A controller for files that belong to someone. To anyone else, such a file does not exist. */
public abstract class DownloadController {
  @ExceptionHandler(NotAllowed.class)
  protected ResponseEntity<byte[]> notAllowed() {
    return Downloads.notFound();
  }
}
