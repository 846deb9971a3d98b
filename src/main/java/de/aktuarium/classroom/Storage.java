package de.aktuarium.classroom;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.sqlite.SQLiteConfig;

/** SQLite in the data folder. A commit is on disk when it returns. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(ClassroomSettings.class)
class Storage {
  private static final String FILE = "aktuarium.db";
  private static final int BUSY_MILLIS = 15_000;

  @Bean
  HikariDataSource dataSource(ClassroomSettings settings) throws IOException {
    SQLiteConfig sqlite = new SQLiteConfig();
    sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
    sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    sqlite.enforceForeignKeys(true);
    sqlite.setBusyTimeout(BUSY_MILLIS);
    // A transaction that reads first and writes later would otherwise fail instead of waiting.
    sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    sqlite.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl("jdbc:sqlite:" + ownersOnlyFile(settings.dataFolder()).toUri());
    pool.setDataSourceProperties(sqlite.toProperties());
    return pool;
  }

  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }

  private static Path ownersOnlyFile(Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(FILE);
    if (Files.notExists(file)) {
      Files.createFile(file);
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // SQLite gives its journal the permissions of this file.
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
      try (Stream<Path> entries = Files.list(folder)) {
        // A folder that holds other things too, such as /tmp, is not ours to lock.
        if (entries.allMatch(entry -> entry.getFileName().toString().startsWith(FILE))) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
    }
    return file;
  }
}
