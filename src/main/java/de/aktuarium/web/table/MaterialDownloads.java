package de.aktuarium.web.table;

import de.aktuarium.classroom.material.EditorDrafts;
import de.aktuarium.classroom.material.OwnTables;
import de.aktuarium.table.LifeTable;
import de.aktuarium.table.TableFile;
import de.aktuarium.web.ui.DownloadController;
import de.aktuarium.web.ui.Downloads;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A teacher's own table or exercise as a file, to pass to a colleague. */
@RestController
public class MaterialDownloads extends DownloadController {
  public static final String PATH = "download/material";

  private final OwnTables tables;
  private final EditorDrafts drafts;

  MaterialDownloads(OwnTables tables, EditorDrafts drafts) {
    this.tables = tables;
    this.drafts = drafts;
  }

  static String ofTable(LifeTable table) {
    return PATH + "/" + table.id() + ".csv";
  }

  public static String ofExercise(long id) {
    return PATH + "/" + id + ".yaml";
  }

  @GetMapping("/" + PATH + "/{id}.csv")
  ResponseEntity<byte[]> table(@PathVariable String id) {
    LifeTable table = tables.own(id);
    // A comma would start a new cell in a spreadsheet, and a user's text must not start one.
    String text =
        Pattern.compile("(?m)^#.*")
            .matcher(TableFile.write(table))
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        line.group().replaceAll("[,;]\\s*\"?(?=[=+@-])", " ")));
    return Downloads.csv(table.title(), text.getBytes(StandardCharsets.UTF_8));
  }

  /** With the changes that stand in the editor. */
  @GetMapping("/" + PATH + "/{id:\\d{1,16}}.yaml")
  ResponseEntity<byte[]> exercise(@PathVariable long id) {
    EditorDrafts.Draft draft = drafts.get(id);
    return Downloads.file(
        draft.fields().text("title"),
        "yaml",
        MediaType.APPLICATION_YAML,
        draft.yaml().getBytes(StandardCharsets.UTF_8));
  }
}
