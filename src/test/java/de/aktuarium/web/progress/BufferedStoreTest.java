package de.aktuarium.web.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import de.aktuarium.course.progress.Action;
import de.aktuarium.course.progress.ProgressStore;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessResourceFailureException;

class BufferedStoreTest {
  private final List<String> commits = new CopyOnWriteArrayList<>();
  private volatile boolean away;
  private boolean closesSoon;
  private BufferedStore store;

  @BeforeEach
  void openAPage() {
    MockVaadin.setup();
    ProgressStore server = mock();
    doAnswer(
            call -> {
              if (away) {
                throw new DataAccessResourceFailureException("away");
              }
              return commits.add(call.getArgument(1));
            })
        .when(server)
        .saveDraft(any(), any());
    store = new BufferedStore(server, 1, "task", () -> closesSoon);
  }

  @AfterEach
  void closeIt() {
    MockVaadin.tearDown();
  }

  private void type(String text) {
    IntStream.rangeClosed(1, text.length()).forEach(k -> store.typed("part", text.substring(0, k)));
  }

  @Test
  void keystrokesShareACommitAndACheckSavesTheLast() {
    type("(L(40) - L(50)) / L(40)");
    store.apply(new Action.NextHint("part"), null, null);
    assertThat(commits).hasSizeLessThan(5).endsWith("(L(40) - L(50)) / L(40)");
  }

  @Test
  void justBeforeADeadlineNoKeystrokeWaits() {
    closesSoon = true;
    type("12,3");
    assertThat(commits).containsExactly("1", "12", "12,", "12,3");
  }

  @Test
  void aHandInFailsWhileATextIsUnsavedAndFindsItAfterwards() {
    away = true;
    type("12,3");
    assertThatThrownBy(WriteBuffer.ofThisBrowser()::flush)
        .isInstanceOf(DataAccessResourceFailureException.class);
    away = false;
    WriteBuffer.ofThisBrowser().flush();
    assertThat(commits).containsExactly("12,3");
  }
}
