package de.aktuarium.classroom.storage;

import com.zaxxer.hikari.HikariDataSource;
import de.aktuarium.classroom.ClassroomSettings;
import java.time.Clock;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.PreparedStatementSetter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.transaction.support.TransactionTemplate;

/** Brings the database up to date, and connects the services to it. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
@EnableConfigurationProperties({ClassroomSettings.class, BackupSettings.class})
class Storage {
  @Bean
  Database database(Environment settings, ClassroomSettings classroom) {
    return Database.of(settings, classroom);
  }

  @Bean
  Backups backups(
      Database database, ClassroomSettings classroom, BackupSettings settings, Clock clock) {
    return new Backups(database, settings.folder(classroom), settings.lifetime(), clock);
  }

  /** Not lazy, so that a database that cannot be used stops the start. */
  @Bean
  @Lazy(false)
  @ConfigurationProperties("spring.datasource.hikari")
  HikariDataSource dataSource(Database database, Backups backups) {
    new Schema(database).upgrade(() -> backups.make(Backups.Occasion.UPGRADE));
    return database.pool();
  }

  @Bean
  JdbcTransactionManager transactionManager(Database database, DataSource pool) {
    return database.transactions(pool);
  }

  /** A lone statement that writes is a transaction too, so that it queues with the others. */
  @Bean
  JdbcClient jdbcClient(DataSource pool, TransactionTemplate transaction) {
    return JdbcClient.create(
        new JdbcTemplate(pool) {
          @Override
          protected int update(
              PreparedStatementCreator statement, @Nullable PreparedStatementSetter values) {
            return Objects.requireNonNull(
                transaction.execute(status -> super.update(statement, values)));
          }
        });
  }

  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }
}
