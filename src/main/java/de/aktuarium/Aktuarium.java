package de.aktuarium;

import de.aktuarium.course.Course;
import de.aktuarium.course.Search;
import de.aktuarium.course.source.ContentFiles;
import de.aktuarium.table.BuiltInTables;
import de.aktuarium.table.TableSource;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication(proxyBeanMethods = false)
public class Aktuarium {
  public static void main(String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("check")) {
      System.exit(
          ContentCheck.run(Path.of(arguments.length > 1 ? arguments[1] : "lessons"), System.out));
    }
    SpringApplication.run(Aktuarium.class, arguments);
  }

  @Bean
  TableSource tables() {
    return BuiltInTables.load();
  }

  @Bean
  Course course(TableSource tables) {
    return Course.load(ContentFiles.builtIn(), tables);
  }

  @Bean
  Search search(Course course) {
    return new Search(course);
  }
}
