package de.aktuarium.classroom.storage;

import de.aktuarium.classroom.ClassroomSettings;
import de.aktuarium.notation.EnumIds;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The folder of backups. It checks nobody, so no page may use it. */
public final class Backups {
  /** Ends the file's name. */
  public enum Occasion {
    MANUAL,
    SCHEDULED,
    UPGRADE
  }

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern NAME =
      Pattern.compile("aktuarium-([-\\dT]{17}Z)-[a-z]+\\.jsonl\\.gz(\\d+\\.part)?");

  /** No backup takes so long, so the process that wrote this part was killed. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private final Database database;
  private final Path folder;
  private final Duration lifetime;
  private final Clock clock;

  Backups(Database database, Path folder, Duration lifetime, Clock clock) {
    this.database = database;
    this.folder = folder;
    this.lifetime = lifetime;
    this.clock = clock;
  }

  /** For a command, which must not migrate the database as a server's start does. */
  public static Backups of(Environment environment) {
    Binder binder = Binder.get(environment);
    BackupSettings settings = binder.bindOrCreate("aktuarium.backup", BackupSettings.class);
    return new Backups(
        Database.of(environment),
        settings.folder(binder.bindOrCreate("aktuarium", ClassroomSettings.class)),
        settings.lifetime(),
        Clock.systemUTC());
  }

  public Path folder() {
    return folder;
  }

  /** The file is its owner's alone, and gets its name only once it is whole and on disk. */
  public Path make(Occasion occasion) {
    if (!database.exists()) {
      throw new StorageException(
          "Die Datenbank " + database.place() + " gibt es nicht. Stimmt --aktuarium.data-dir?");
    }
    String name =
        "aktuarium-" + STAMP.format(clock.instant()) + "-" + EnumIds.of(occasion) + ".jsonl.gz";
    try {
      Path part = Files.createTempFile(Files.createDirectories(folder), name, ".part");
      try {
        BackupWriter.write(database.direct(), part);
        try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        return Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException | SQLException fault) {
      throw new StorageException(
          "Die Datenbank " + database.place() + " lässt sich nicht nach " + folder + " sichern.",
          fault);
    }
  }

  /** Into an empty database of either kind. Returns the number of rows. */
  public long restore(Path file) {
    return new BackupReader(database, file).restore();
  }

  /** Goes by the time in the name, which copying keeps. Other files are left alone. */
  void deleteExpired() {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(this::isExpired).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException fault) {
      throw new StorageException(
          "Die abgelaufenen Sicherungen in " + folder + " lassen sich nicht löschen.", fault);
    }
  }

  private boolean isExpired(Path file) {
    Matcher name = NAME.matcher(file.getFileName().toString());
    if (!name.matches()) {
      return false;
    }
    Instant oldestKept = clock.instant().minus(name.group(2) == null ? lifetime : ABANDONED);
    return name.group(1).compareTo(STAMP.format(oldestKept)) <= 0;
  }
}
