package dev.assay.solve.smt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Remembers answers by the script's text, which is the same for questions equal up to renaming, and
 * counts its hits and misses.
 */
public final class CachingBackend implements Backend {
  private static final long MOST_CHARACTERS = 1 << 24;

  private record Question(String text, long steps) {}

  private final Backend inner;
  private final Map<Question, Answer> answers = new LinkedHashMap<>();
  private final LongAdder hits = new LongAdder();
  private final LongAdder calls = new LongAdder();
  private final LongAdder nanos = new LongAdder();
  private long characters;

  public CachingBackend(Backend inner) {
    this.inner = inner;
  }

  /** The counts and the time, for the statistics note. */
  public String summary() {
    long millis = TimeUnit.NANOSECONDS.toMillis(nanos.sum());
    return calls + " solver calls, " + hits + " cached, " + millis + " ms in the solver";
  }

  @Override
  public List<Encoding> encodings() {
    return inner.encodings();
  }

  @Override
  public boolean countsSteps() {
    return inner.countsSteps();
  }

  @Override
  public Answer check(Script script, long steps, long millis) {
    Question question = new Question(script.text(), steps);
    Answer answer = recall(question);
    if (answer != null) {
      hits.increment();
      return answer;
    }
    long start = System.nanoTime();
    answer = inner.check(script, steps, millis);
    calls.increment();
    nanos.add(System.nanoTime() - start);
    if (answer.status() != Status.INTERRUPTED) {
      remember(question, answer);
    }
    return answer;
  }

  private synchronized @Nullable Answer recall(Question question) {
    return answers.get(question);
  }

  private synchronized void remember(Question question, Answer answer) {
    if (characters > MOST_CHARACTERS) {
      answers.clear();
      characters = 0;
    }
    characters += question.text.length();
    answers.put(question, answer);
  }
}
