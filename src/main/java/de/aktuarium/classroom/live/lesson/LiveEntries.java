package de.aktuarium.classroom.live.lesson;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Receipt;
import de.aktuarium.classroom.live.LiveAccess;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.LiveSessionRepository;
import de.aktuarium.classroom.live.Participant;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.classroom.roster.LessonProgress;
import de.aktuarium.course.Course;
import de.aktuarium.course.progress.DraftFields;
import de.aktuarium.course.progress.Entry;
import de.aktuarium.course.progress.ExerciseEntries;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * What a participant enters in a live lesson. The entries have the keys of the lessons' progress,
 * and each lesson begins without any, so that it can ask what someone has answered at home. A
 * pupil's entries are merged into their progress too.
 */
@Service
public class LiveEntries {
  /** Of one participant in one round, keys and texts together. */
  static final int MAX_CHARACTERS = 300_000;

  /** A lesson, and the caller in it. */
  public record Place(LiveLesson live, Participant participant) {}

  private final LiveAccess access;
  private final Participations participations;
  private final LiveSessionRepository sessions;
  private final LiveEntryRepository entries;
  private final AnswerRepository answers;
  private final LessonProgress progress;
  private final Course course;

  LiveEntries(
      LiveAccess access,
      Participations participations,
      LiveSessionRepository sessions,
      LiveEntryRepository entries,
      AnswerRepository answers,
      LessonProgress progress,
      Course course) {
    this.access = access;
    this.participations = participations;
    this.sessions = sessions;
    this.entries = entries;
    this.answers = answers;
    this.progress = progress;
    this.course = course;
  }

  public Place place(long sessionId) {
    Participations.Place joined = participations.place(sessionId);
    return new Place(
        LiveLesson.of(joined.session(), course).orElseThrow(NotAllowed::new), joined.participant());
  }

  /**
   * The entries whose keys start with one of the prefixes. A pupil's sentences and scratch pads
   * come from their progress too, which would otherwise lose them.
   */
  public Map<String, Entry> read(long sessionId, int round, List<String> prefixes) {
    Participant participant = access.participant(sessionId);
    Map<String, Entry> found = entries.of(participant.id(), round);
    found.keySet().removeIf(key -> prefixes.stream().noneMatch(key::startsWith));
    if (participant.pupilId().isEmpty()) {
      return found;
    }
    Map<String, Entry> written =
        new TreeMap<>(
            progress.read(
                prefixes.stream()
                    .filter(prefix -> prefix.startsWith(ExerciseEntries.DRAFT))
                    .toList()));
    written.keySet().removeIf(key -> key.contains("@"));
    return Entry.merged(written, found);
  }

  /**
   * Also takes what arrives after the lesson has ended. A pupil's progress takes it even if the
   * lesson has been deleted.
   */
  @Transactional
  public Map<String, Receipt> enter(long sessionId, int round, Map<String, Entry> sent) {
    Optional<LiveLesson> live =
        sessions.find(sessionId).flatMap(session -> LiveLesson.of(session, course));
    Map<String, Entry> lasting = new HashMap<>(sent);
    lasting
        .keySet()
        .removeIf(key -> live.filter(found -> found.questions().isLiveOnly(key)).isPresent());
    boolean isPupil = Access.callingPupil().isPresent();
    Map<String, Receipt> receipts = new HashMap<>(isPupil ? progress.enter(lasting) : Map.of());
    if (access.findParticipant(sessionId).isPresent()) {
      sessions.announce(sessionId, LiveSession.Audience.HOST);
      // Read again under the lock, since the teacher may have just closed a round.
      keep(place(sessionId), round, sent)
          .forEach(
              (key, receipt) ->
                  receipts.merge(
                      key,
                      receipt,
                      (ofProgress, ofLesson) ->
                          ofLesson.status() == Receipt.Status.SAVED
                                  && ofProgress.status() == Receipt.Status.SAVED
                              ? ofLesson
                              : ofProgress));
    } else if (!isPupil) {
      throw new NotAllowed();
    }
    sent.keySet().forEach(key -> receipts.putIfAbsent(key, Receipt.saved(Entry.NONE)));
    return receipts;
  }

  private Map<String, Receipt> keep(Place place, int round, Map<String, Entry> sent) {
    Map<String, Entry> stored = entries.of(place.participant().id(), round);
    long size =
        stored.entrySet().stream()
            .mapToLong(each -> each.getKey().length() + each.getValue().text().length())
            .sum();
    Map<String, Receipt> receipts = new HashMap<>();
    for (Map.Entry<String, Entry> each :
        sent.entrySet().stream()
            .sorted(Comparator.comparingLong(any -> any.getValue().changed()))
            .toList()) {
      String key = each.getKey();
      Entry entry = each.getValue();
      Entry before = stored.getOrDefault(key, Entry.NONE);
      int growth =
          (stored.containsKey(key) ? 0 : key.length())
              + entry.text().length()
              - before.text().length();
      if (LessonProgress.isTooLong(key, entry)) {
        receipts.put(key, Receipt.refused(LessonProgress.TOO_LONG));
      } else if (size + growth > MAX_CHARACTERS) {
        receipts.put(
            key,
            Receipt.refused(
                "In eine Live-Stunde passen 300.000 Zeichen von dir, und so viele sind es schon."));
      } else {
        receipts.put(key, Receipt.saved(before));
        if (entry.isNewerThan(before)) {
          size += growth;
          stored.put(key, entry);
          entries.save(place.participant().id(), round, key, entry);
          place
              .live()
              .questions()
              .answeredUnder(key)
              .ifPresent(question -> count(place, question, round, key, stored));
        }
      }
    }
    return receipts;
  }

  /** The latest answer of an open round counts, until one is checked. */
  private void count(
      Place place, Question question, int round, String key, Map<String, Entry> stored) {
    Entry entry = stored.getOrDefault(key, Entry.NONE);
    long participantId = place.participant().id();
    Optional<Answer> before = answers.find(participantId, question.id(), round);
    if (!place.live().state().poll(question).takes(round, entry)
        || before.filter(Answer::checked).isPresent()) {
      return;
    }
    boolean isCheck = question.checkKey().equals(Optional.of(key));
    Optional<String> text =
        isCheck
            ? question.checkedAnswer(entry, before.map(Answer::text).orElse(""))
            : Optional.of(question.answerIn(each -> stored.getOrDefault(each, Entry.NONE).text()));
    text.ifPresent(
        given ->
            answers.save(
                new Answer(
                    participantId,
                    question.id(),
                    round,
                    DraftFields.storable(given),
                    Instant.ofEpochMilli(entry.changed()),
                    isCheck,
                    before.flatMap(Answer::onWall))));
  }
}
