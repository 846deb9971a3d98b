package de.aktuarium.web.ui;

import java.nio.charset.StandardCharsets;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Responses that a browser saves as a file. */
public final class Downloads {
  private static final MediaType XLSX =
      MediaType.parseMediaType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private Downloads() {}

  /**
   * @param title may be a user's text; only its letters and digits go into the file's name
   */
  public static ResponseEntity<byte[]> file(
      String title, String ending, MediaType type, byte[] bytes) {
    String name = title.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    ContentDisposition disposition =
        ContentDisposition.attachment()
            .filename((name.isEmpty() ? "aktuarium" : name) + "." + ending, StandardCharsets.UTF_8)
            .build();
    return ResponseEntity.ok()
        .contentType(type)
        .header(HttpHeaders.CONTENT_DISPOSITION, disposition.toString())
        .body(bytes);
  }

  public static ResponseEntity<byte[]> workbook(String title, byte[] bytes) {
    return file(title, "xlsx", XLSX, bytes);
  }

  public static ResponseEntity<byte[]> csv(String title, byte[] bytes) {
    return file(title, "csv", new MediaType("text", "csv", StandardCharsets.UTF_8), bytes);
  }

  public static ResponseEntity<byte[]> notFound() {
    return ResponseEntity.status(HttpStatus.NOT_FOUND)
        .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
        .body("Diese Datei gibt es nicht.".getBytes(StandardCharsets.UTF_8));
  }
}
