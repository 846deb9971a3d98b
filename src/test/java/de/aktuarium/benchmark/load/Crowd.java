package de.aktuarium.benchmark.load;

import de.aktuarium.web.live.LiveAddresses;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The simulated people of one run, each on a thread of their own. They take the instances in turn.
 */
final class Crowd {
  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  private final Plan plan;
  private final School school;
  private final List<Integer> ports;
  private final Recorder recorder;
  private final List<String> staticFiles;
  private final List<Thread> threads = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final long start;
  private int pupilsSoFar;

  Crowd(Plan plan, School school, List<Integer> ports, Recorder recorder) throws IOException {
    this.plan = plan;
    this.school = school;
    this.ports = ports;
    this.recorder = recorder;
    staticFiles = UnpackedServer.staticFiles();
    start = System.nanoTime();
  }

  /** One after the other, over the first half of the warm-up. Returns the pupils of the first. */
  List<Pupil> admitClasses() {
    int classes = plan.activities().size();
    List<List<Pupil>> admitted = new ArrayList<>();
    for (int k = 0; k < classes; k++) {
      admitted.add(
          admitClass(
              school.groups().get(k),
              Math.min(plan.classSize(), plan.pupils() - pupilsSoFar),
              start + plan.warmUp().toNanos() / 2 * k / classes));
    }
    return admitted.getFirst();
  }

  /** Without a teacher. */
  List<Pupil> admitLateClass(long arrival) {
    return admitPupils(
        school.groups().getLast(),
        plan.classSize(),
        arrival,
        seat -> new PractisingPupil(seat, school));
  }

  void dismiss() throws InterruptedException {
    threads.forEach(Thread::interrupt);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  private List<Pupil> admitClass(School.Group group, int size, long arrival) {
    if (group.activity() != School.Activity.LIVE) {
      admit(new Teacher(nextPort(), recorder, group, group.grid()), arrival);
      return admitPupils(
          group,
          size,
          arrival,
          seat ->
              group.activity() == School.Activity.TEST
                  ? new TestWriter(seat)
                  : new PractisingPupil(seat, school));
    }
    Duration onASlide = plan.pace().multipliedBy(plan.actionsOnASlide());
    long firstTurn =
        2 * plan.pace().toNanos()
            + (plan.mix() == Plan.Mix.LIVE
                ? start + plan.warmUp().toNanos() / 2
                : arrival + random.nextLong(onASlide.toNanos()));
    LiveHost host = new LiveHost(nextPort(), recorder, group, onASlide, firstTurn);
    admit(host, arrival);
    for (String page : List.of(LiveAddresses.HOST, LiveAddresses.PROJECTOR)) {
      admit(new Teacher(nextPort(), recorder, group, group.livePage() + page), arrival);
    }
    return admitPupils(
        group, size, arrival, seat -> new LiveParticipant(seat, host, plan.actionsOnASlide()));
  }

  /** All within one second, and with empty browser caches. */
  private List<Pupil> admitPupils(
      School.Group group, int size, long arrival, Function<Pupil.Seat, Pupil> kind) {
    List<Pupil> pupils = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      Pupil pupil =
          kind.apply(new Pupil.Seat(nextPort(), recorder, group, ++pupilsSoFar, plan.pace()));
      pupil.tab.needs(staticFiles);
      admit(pupil, arrival + SECOND * k / size);
      pupils.add(pupil);
    }
    return pupils;
  }

  private int nextPort() {
    return ports.get(threads.size() % ports.size());
  }

  private void admit(Visitor visitor, long arrival) {
    threads.add(Thread.ofVirtual().start(() -> visitor.live(arrival)));
  }
}
