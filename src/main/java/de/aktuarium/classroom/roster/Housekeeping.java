package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Shredder;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.transaction.annotation.Transactional;

/** Deletes what has expired: classes with all their work, codes, links and sign-ins. */
@org.springframework.stereotype.Component
@EnableScheduling
class Housekeeping {
  private final JdbcClient sql;
  private final Clock clock;
  private final Shredder shredder;

  Housekeeping(JdbcClient sql, Clock clock, Shredder shredder) {
    this.sql = sql;
    this.clock = clock;
    this.shredder = shredder;
  }

  @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
  @Transactional
  public void deleteExpired() {
    for (String table : List.of("school_class", "join_code", "access_link", "sign_in")) {
      sql.sql("DELETE FROM " + table + " WHERE expires_at <= ?").param(clock.millis()).update();
    }
    shredder.afterCommit();
  }
}
