package de.aktuarium.web.live;

import de.aktuarium.classroom.live.LiveSessions;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.DownloadController;
import de.aktuarium.web.ui.Downloads;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.ObjectMapper;

/** Everything that is stored about the participants of a session. */
@RestController
class SessionDownload extends DownloadController {
  static final String PATH = TeacherAddresses.DOWNLOADS + "/live/";

  private final LiveSessions sessions;
  private final ObjectMapper json;

  SessionDownload(LiveSessions sessions, ObjectMapper json) {
    this.sessions = sessions;
    this.json = json;
  }

  @GetMapping("/" + PATH + "{id:\\d{1,16}}.json")
  ResponseEntity<byte[]> session(@PathVariable long id) {
    return Downloads.file(
        "aktuarium-live",
        "json",
        MediaType.APPLICATION_JSON,
        json.writerWithDefaultPrettyPrinter().writeValueAsBytes(sessions.export(id)));
  }
}
