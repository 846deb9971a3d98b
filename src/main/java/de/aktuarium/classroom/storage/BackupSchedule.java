package de.aktuarium.classroom.storage;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;

/** One instance makes each backup. Every instance clears its folder, which may be its own. */
@org.springframework.stereotype.Component
class BackupSchedule {
  private final Backups backups;
  private final Jobs jobs;
  private final Duration interval;

  BackupSchedule(Backups backups, Jobs jobs, BackupSettings settings) {
    this.backups = backups;
    this.jobs = jobs;
    this.interval = settings.interval();
  }

  @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
  void tick() {
    // First, since it makes room. Neither step depends on the other's success.
    logIfFails(backups::deleteExpired);
    if (!interval.isZero()) {
      logIfFails(
          () -> jobs.runIfDue("backup", interval, () -> backups.make(Backups.Occasion.SCHEDULED)));
    }
  }

  private static void logIfFails(Runnable step) {
    try {
      step.run();
    } catch (StorageException fault) {
      LoggerFactory.getLogger(BackupSchedule.class).error(fault.getMessage());
    }
  }
}
