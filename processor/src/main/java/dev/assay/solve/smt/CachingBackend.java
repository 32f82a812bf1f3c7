package dev.assay.solve.smt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Remembers answers by the script's text, which is the same for questions equal up to renaming. */
public final class CachingBackend implements Backend {
  private static final long MOST_CHARACTERS = 1 << 24;

  private record Question(String text, long steps) {}

  private final Backend inner;
  private final Map<Question, Answer> answers = new LinkedHashMap<>();
  private final LongAdder hits = new LongAdder();
  private long characters;

  public CachingBackend(Backend inner) {
    this.inner = inner;
  }

  public long hits() {
    return hits.sum();
  }

  @Override
  public List<Encoding> encodings() {
    return inner.encodings();
  }

  @Override
  public Answer check(Script script, long steps, long millis) {
    Question question = new Question(script.text(), steps);
    Answer answer = recall(question);
    if (answer != null) {
      hits.increment();
      return answer;
    }
    answer = inner.check(script, steps, millis);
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
