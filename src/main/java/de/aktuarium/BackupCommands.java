package de.aktuarium;

import de.aktuarium.classroom.storage.Backups;
import de.aktuarium.classroom.storage.StorageException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** {@code java -jar aktuarium.jar backup} and {@code restore FILE}, with the server's settings. */
final class BackupCommands {
  private BackupCommands() {}

  /** Returns the exit status. */
  static int run(String[] arguments, PrintStream out) {
    List<String> words = new DefaultApplicationArguments(arguments).getNonOptionArgs();
    boolean restores = words.get(0).equals("restore");
    if (words.size() != (restores ? 2 : 1)) {
      out.println(
          "Aufruf: java -jar aktuarium.jar backup [EINSTELLUNGEN]\n  oder: java -jar aktuarium.jar restore DATEI [EINSTELLUNGEN]");
      return 2;
    }
    // A context without any service: it only reads the settings, from wherever the server does.
    try (ConfigurableApplicationContext context =
        new SpringApplicationBuilder(Object.class).web(WebApplicationType.NONE).run(arguments)) {
      Backups backups = Backups.of(context.getEnvironment());
      out.println(
          restores
              ? "Wiederhergestellt: "
                  + backups.restore(Path.of(words.get(1)))
                  + " Zeilen. Der Server kann jetzt starten."
              : "Gesichert: " + backups.make(Backups.Occasion.MANUAL));
      return 0;
    } catch (StorageException fault) {
      out.println(fault.getMessage());
      return 1;
    } catch (BindException fault) {
      out.println(
          "Die Einstellung "
              + fault.getName()
              + " ist ungültig: "
              + NestedExceptionUtils.getMostSpecificCause(fault).getMessage());
      return 1;
    }
  }
}
