package de.aktuarium.course.exercise;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the variants that learners are working on. Each page, answer and draft needs its variant
 * again, and checking that its numbers make sense costs more than any of those.
 */
public final class RecentVariants {
  /** A variant takes a few thousand bytes. */
  private static final long HEAP_BYTES_FOR_EACH = 64_000;

  /** Comparing two exercises by their content would cost as much as drawing. */
  private record Key(Exercise exercise, long number, Optional<Map<String, Double>> parameters) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && exercise == key.exercise
          && number == key.number
          && parameters.equals(key.parameters);
    }

    @Override
    public int hashCode() {
      return Objects.hash(System.identityHashCode(exercise), number, parameters);
    }
  }

  private static final LoadingCache<Key, Optional<Variant>> KEPT =
      Caffeine.newBuilder()
          .maximumSize(Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_EACH)
          .expireAfterAccess(Duration.ofMinutes(15))
          .executor(Runnable::run)
          .build(
              key ->
                  key.parameters().isPresent()
                      ? Variant.restore(key.exercise(), key.number(), key.parameters().get())
                      : Optional.of(Variant.draw(key.exercise(), key.number())));

  private RecentVariants() {}

  /** As {@link Variant#draw}. */
  public static Variant draw(Exercise exercise, long number) {
    return KEPT.get(new Key(exercise, number, Optional.empty())).orElseThrow();
  }

  /** As {@link Variant#restore}. */
  public static Optional<Variant> restore(
      Exercise exercise, long number, Map<String, Double> parameters) {
    return KEPT.get(new Key(exercise, number, Optional.of(parameters)));
  }
}
