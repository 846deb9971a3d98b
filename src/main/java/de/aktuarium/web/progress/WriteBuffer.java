package de.aktuarium.web.progress;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.web.ui.Notice;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;

/**
 * What one browser has sent and the database does not hold yet. Typing is committed every two
 * seconds, not at every key, and what an outage refuses is tried again for as long as the page is
 * open. The browser keeps each text until it is told that it is saved.
 */
public final class WriteBuffer {
  /** How long the server waits for the browser's call before it saves by itself. */
  public static final Duration LONGEST_WAIT = Duration.ofSeconds(4);

  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Executor AFTER_LONGEST_WAIT =
      CompletableFuture.delayedExecutor(
          LONGEST_WAIT.toMillis(),
          TimeUnit.MILLISECONDS,
          Executors.newFixedThreadPool(4, new DaemonThreads("drafts-")));

  /**
   * @param kept the entries that the browser may forget once this is saved
   */
  private record Write(Runnable save, Map<String, String> kept) {}

  private final Map<String, Write> unsaved = new LinkedHashMap<>();
  private final Map<String, String> toConfirm = new HashMap<>();
  private Optional<String> refusal = Optional.empty();
  private long nextTickNanos = System.nanoTime();
  private boolean warned;

  private WriteBuffer() {}

  /** One for all tabs, like the browser's storage, so an older text never overtakes a newer one. */
  public static WriteBuffer ofThisBrowser() {
    VaadinSession session = VaadinSession.getCurrent();
    if (session.getAttribute(WriteBuffer.class) == null) {
      session.setAttribute(WriteBuffer.class, new WriteBuffer());
    }
    return session.getAttribute(WriteBuffer.class);
  }

  /** Takes the place of what waits under the same key. */
  synchronized void put(String key, Map<String, String> kept, Runnable save) {
    unsaved.remove(key);
    unsaved.put(key, new Write(save, kept));
  }

  /** Saves everything now, or throws. */
  public synchronized void flush() {
    try {
      save();
    } finally {
      toConfirm.forEach(new BrowserStorage()::eraseIfStill);
      toConfirm.clear();
      refusal.ifPresent(Notice::show);
      refusal = Optional.empty();
    }
  }

  /**
   * Like {@link #flush}, before the session passes to someone else: what still waited then would be
   * saved as their work.
   */
  public synchronized void flushBeforeSignIn() {
    try {
      flush();
    } catch (NotAllowed signedOut) {
      unsaved.clear();
    }
  }

  /** Saves everything now, or says that it could not and tries again. */
  synchronized void flushOrWarn() {
    if (warned && refusal.isEmpty()) {
      // A refusal or another failure takes this notice's place before it shows.
      Notice.show("Der Server speichert wieder, auch das, was du inzwischen eingegeben hast.");
    }
    warned = !Outage.survives(this::flush);
    if (warned) {
      Notice.show(
          "Noch nicht gespeichert: Der Server kann gerade nichts speichern. Deine Eingabe bleibt erhalten. Lass die Seite offen.");
      flushSoon();
    }
  }

  /** The browser keeps the time, so that the answer to its call can confirm or warn. */
  synchronized void flushSoon() {
    if (browserWillCall()) {
      return;
    }
    // A little early, so that a call never finds itself still expected.
    nextTickNanos = System.nanoTime() + PAUSE.minusMillis(100).toNanos();
    UI.getCurrent()
        .getPage()
        .executeJs("return new Promise((done) => setTimeout(done, $0))", (int) PAUSE.toMillis())
        .then(ignored -> flushOrWarn());
    AFTER_LONGEST_WAIT.execute(new DelegatingSecurityContextRunnable(this::saveUnasked));
  }

  private boolean browserWillCall() {
    return System.nanoTime() - nextTickNanos < 0;
  }

  /** For a tab that was closed, or a tablet that fell asleep, before it could call. */
  private synchronized void saveUnasked() {
    try {
      if (!browserWillCall()) {
        Outage.survives(this::save);
      }
    } catch (NotAllowed removed) {
      unsaved.clear();
    }
  }

  private void save() {
    for (Iterator<Write> all = unsaved.values().iterator(); all.hasNext(); ) {
      Write next = all.next();
      try {
        next.save().run();
        toConfirm.putAll(next.kept());
      } catch (Rejection rejection) {
        refusal = Optional.of(rejection.getMessage());
      } catch (RuntimeException fault) {
        if (!Outage.explains(fault)) {
          // It would fail again, and block all that is behind it.
          all.remove();
        }
        throw fault;
      }
      all.remove();
    }
  }
}
