package de.aktuarium;

import com.vaadin.flow.spring.SpringBootAutoConfiguration;
import de.aktuarium.course.Course;
import de.aktuarium.course.Search;
import de.aktuarium.table.TableSource;
import de.aktuarium.web.frame.SiteSettings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.BackgroundPreinitializer;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.autoconfigure.validation.ValidationAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;

// Without the exclusions, Spring would make up a user with a password, show English error pages,
// migrate without a backup, and set up the Bean Validation that only springdoc needs.
@SpringBootApplication(
    proxyBeanMethods = false,
    exclude = {
      UserDetailsServiceAutoConfiguration.class,
      ErrorMvcAutoConfiguration.class,
      FlywayAutoConfiguration.class,
      ValidationAutoConfiguration.class
    })
@EnableConfigurationProperties(SiteSettings.class)
public class Aktuarium {
  public static void main(String[] arguments) {
    String command =
        Arrays.stream(arguments).filter(word -> !word.startsWith("--")).findFirst().orElse("");
    if (command.equals("backup") || command.equals("restore")) {
      System.exit(BackupCommands.run(arguments, System.out));
    }
    if (arguments.length > 0 && arguments[0].equals("check")) {
      System.exit(
          ContentCheck.run(Path.of(arguments.length > 1 ? arguments[1] : "lessons"), System.out));
    }
    if (command.equals("reset-admin")) {
      SpringApplicationBuilder withoutServer =
          new SpringApplicationBuilder(Aktuarium.class)
              .web(WebApplicationType.NONE)
              .properties(
                  "spring.autoconfigure.exclude=" + SpringBootAutoConfiguration.class.getName());
      System.exit(withoutServer.run(arguments).getBean(StartMessages.class).printResetLinks());
    }
    if (!command.isEmpty()) {
      // A mistyped "backup" must not start a server, and migrate.
      System.out.println(
          "Den Befehl „"
              + command
              + "“ gibt es hier nicht. Befehle stehen zuerst: check, reset-admin, backup, restore. Einstellungen haben die Form --name=wert.");
      System.exit(2);
    }
    serve(arguments);
  }

  private static void serve(String[] arguments) {
    // A second core gains more by reading the lessons than by warming up parts of Spring.
    System.setProperty(
        BackgroundPreinitializer.IGNORE_BACKGROUNDPREINITIALIZER_PROPERTY_NAME, "true");
    SpringApplication application = new SpringApplication(Aktuarium.class);
    application.addInitializers(context -> new Thread(Material::builtIn, "lessons").start());
    application.run(arguments);
  }

  /** Not lazy, so that a fault in the content stops the start. */
  @Bean
  @Lazy(false)
  Material material(@Value("${aktuarium.material-dir:}") String folder) {
    return folder.isBlank() ? Material.builtIn() : Material.load(Optional.of(Path.of(folder)));
  }

  /** What everyone sees, the API included. Teachers' own tables are another source. */
  @Bean
  @Primary
  TableSource tables(Material material) {
    return material.tables();
  }

  @Bean
  Course course(Material material) {
    return material.course();
  }

  @Bean
  Search search(Course course) {
    return new Search(course);
  }
}
