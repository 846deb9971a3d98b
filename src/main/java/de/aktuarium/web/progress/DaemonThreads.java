package de.aktuarium.web.progress;

import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Named threads that do not keep a stopping server alive. */
final class DaemonThreads extends CustomizableThreadFactory {
  DaemonThreads(String namePrefix) {
    super(namePrefix);
    setDaemon(true);
  }
}
