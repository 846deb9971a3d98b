package de.aktuarium.classroom.roster;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.Entry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A signed-in pupil's progress in the lessons, which follows them from device to device. */
@Service
public class LessonProgress {
  /** Working through the whole course ten times with new numbers makes about half as many. */
  static final int MAX_ENTRIES = 40_000;

  public static final String TOO_LONG = "Dieser Text ist zu lang. Kürze ihn.";

  private static final int MAX_KEY_LENGTH = 200;

  /** A checked answer is stored with its feedback, as JSON. */
  private static final int MAX_TEXT_LENGTH = 3 * DraftFields.MAX_LENGTH;

  private final Access access;
  private final LessonEntryRepository entries;
  private final PupilRepository pupils;

  LessonProgress(Access access, LessonEntryRepository entries, PupilRepository pupils) {
    this.access = access;
    this.entries = entries;
    this.pupils = pupils;
  }

  /** The entries whose keys start with one of the prefixes. */
  public Map<String, Entry> read(List<String> prefixes) {
    long pupilId = access.pupil().id();
    return prefixes.isEmpty() ? new TreeMap<>() : entries.startingWithAny(pupilId, prefixes);
  }

  /** Keeps each entry unless a newer one is stored, all in one commit. */
  @Transactional
  public Map<String, Receipt> enter(Map<String, Entry> sent) {
    long pupilId = access.pupil().id();
    pupils.lock(pupilId);
    boolean full = entries.count(pupilId) >= MAX_ENTRIES;
    Map<String, Receipt> receipts = new HashMap<>();
    sent.forEach((key, entry) -> receipts.put(key, enter(pupilId, key, entry, full)));
    return receipts;
  }

  public static boolean isTooLong(String key, Entry entry) {
    return key.length() > MAX_KEY_LENGTH || entry.text().length() > MAX_TEXT_LENGTH;
  }

  private Receipt enter(long pupilId, String key, Entry entry, boolean full) {
    if (isTooLong(key, entry)) {
      return Receipt.refused(TOO_LONG);
    }
    Optional<Entry> before = entries.find(pupilId, key);
    if (before.isEmpty() && full) {
      return Receipt.refused("Dein Konto fasst 40.000 Eingaben in den Lektionen und ist voll.");
    }
    if (before.map(entry::isNewerThan).orElse(true)) {
      entries.save(pupilId, key, entry);
    }
    return Receipt.saved(before.orElse(Entry.NONE));
  }
}
