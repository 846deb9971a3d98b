package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.storage.Jobs;
import de.aktuarium.classroom.storage.Shredder;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.transaction.support.TransactionTemplate;

/** Deletes what has expired: classes with all their work, codes, links, sign-ins and failures. */
@org.springframework.stereotype.Component
class Housekeeping {
  private final JdbcClient sql;
  private final Clock clock;
  private final Shredder shredder;
  private final Jobs jobs;
  private final TransactionTemplate transaction;

  Housekeeping(
      JdbcClient sql, Clock clock, Shredder shredder, Jobs jobs, TransactionTemplate transaction) {
    this.sql = sql;
    this.clock = clock;
    this.shredder = shredder;
    this.jobs = jobs;
    this.transaction = transaction;
  }

  @Scheduled(initialDelay = 1, fixedDelay = 5, timeUnit = TimeUnit.MINUTES)
  void tick() {
    jobs.runIfDue("housekeeping", Duration.ofHours(1), this::deleteExpired);
  }

  void deleteExpired() {
    long now = clock.millis();
    // One class at a time, so that answers get their turn in between.
    for (Long id :
        sql.sql("SELECT id FROM school_class WHERE expires_at <= ?")
            .param(now)
            .query(Long.class)
            .list()) {
      sql.sql("DELETE FROM school_class WHERE id = ? AND expires_at <= ?").params(id, now).update();
    }
    transaction.executeWithoutResult(
        status -> {
          for (String table : List.of("join_code", "access_link", "sign_in", "throttle")) {
            sql.sql("DELETE FROM " + table + " WHERE expires_at <= ?").param(now).update();
          }
          shredder.afterCommit();
        });
  }
}
