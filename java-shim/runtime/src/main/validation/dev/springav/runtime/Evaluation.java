package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionConfig;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One run of the validator over one value. It has a budget in proportion to the value's size, since
 * a pattern that backtracks, or a {@code oneOf} that contains itself, can take exponential time.
 */
@SpringAvGenerated
final class Evaluation extends ExecutionContext {

  /** In characters that a pattern reads. Applying a keyword costs about as much as ten. */
  private static final long FREE_WORK = 10_000_000;

  private static final long WORK_PER_BYTE = 100;
  private static final int WORK_PER_KEYWORD = 10;

  /** More than are listed, since several schemas may find the same mistake. */
  private static final int MAX_ERRORS = 4 * Violations.MAX;

  private static final ExecutionConfig CONFIG =
      ExecutionConfig.builder().locale(Locale.ENGLISH).formatAssertionsEnabled(true).build();

  /** The validator hands no context to the patterns of {@code patternProperties}. */
  private static final ThreadLocal<@Nullable Evaluation> CURRENT = new ThreadLocal<>();

  final JsonDocument document;
  private final List<Error> found = getErrors();
  private long budget;

  private Evaluation(JsonDocument document) {
    super(CONFIG);
    this.document = document;
    this.budget = FREE_WORK + WORK_PER_BYTE * document.size;
  }

  /** Tells {@code sink} what is wrong with the value. */
  static void judge(Schema schema, JsonNode value, JsonDocument document, Violations.Sink sink) {
    Evaluation run = new Evaluation(document);
    UnreadableValue stop = null;
    CURRENT.set(run);
    try {
      schema.validate(run, value);
    } catch (UnreadableValue pastLimit) {
      stop = pastLimit;
    } catch (StackOverflowError tooDeep) {
      stop = new UnreadableValue("is too long or too deeply nested to be checked");
    } finally {
      CURRENT.set(null);
    }
    run.found.forEach(error -> ErrorMessages.report(error, sink));
    if (stop != null && run.found.size() < MAX_ERRORS) {
      sink.add(stop.path, stop.detail);
    }
  }

  /** The validator calls this for each keyword that it applies. */
  @Override
  public void evaluationPathAddLast(String token) {
    step();
    super.evaluationPathAddLast(token);
  }

  /** Ends the run before the next keyword or property if it is past a limit. */
  void step() {
    spend(WORK_PER_KEYWORD);
    List<Error> errors = getErrors();
    if (errors.size() >= MAX_ERRORS && errors == found) {
      throw new UnreadableValue("has too many mistakes");
    }
  }

  /** A long list of wrong items would otherwise fill the memory with its errors. */
  @Override
  public void addError(Error error) {
    spend(WORK_PER_KEYWORD);
    if (getErrors().size() < MAX_ERRORS) {
      super.addError(error);
    }
  }

  void report(NodePath place, String keyword, String detail) {
    addError(
        Error.builder()
            .keyword(keyword)
            .instanceLocation(place)
            .evaluationPath(getEvaluationPath())
            .messageSupplier(() -> detail)
            .build());
  }

  void spend(long work) {
    budget -= work;
    if (budget < 0) {
      throw new UnreadableValue("takes too long to check");
    }
  }

  /** Whether all of the text matches, within the budget of this thread's evaluation. */
  static boolean matches(Pattern pattern, String text) {
    try {
      return pattern
          .matcher(new MeteredText(text, Objects.requireNonNull(CURRENT.get())))
          .matches();
    } catch (StackOverflowError tooDeep) {
      // Java's matcher recurses for each repetition of a group with alternatives.
      throw new UnreadableValue("is too long to be checked against its pattern");
    }
  }

  @SpringAvGenerated
  private static final class MeteredText implements CharSequence {

    private final String text;
    private final Evaluation run;

    MeteredText(String text, Evaluation run) {
      this.text = text;
      this.run = run;
    }

    @Override
    public char charAt(int index) {
      run.spend(1);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
