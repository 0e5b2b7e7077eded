package dev.weft.machine;

import dev.weft.machine.spi.Background;
import dev.weft.machine.spi.EngineRequest;
import dev.weft.machine.spi.EngineTraits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A batch of questions for one request.
 *
 * @param failures how often it has been tried in vain
 * @param isNew whether none of it has been sent before
 */
record Call(List<Question> questions, int failures, boolean isNew) {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

    /** Batches of questions between the same languages, within the engine's sizes. */
    static List<Call> of(List<Question> questions, EngineTraits traits) {
        List<Call> calls = new ArrayList<>();
        for (int from = 0, to; from < questions.size(); from = to) {
            long size = questions.get(from).text().length();
            for (to = from + 1; to < questions.size() && to - from < traits.texts(); to++) {
                size += questions.get(to).text().length();
                if (size > traits.characters()) {
                    break;
                }
            }
            calls.add(new Call(questions.subList(from, to), 0, true));
        }
        return calls;
    }

    List<String> languages() {
        return questions.get(0).first().owner.languages;
    }

    int size() {
        return questions.size();
    }

    long characters() {
        return Question.characters(questions);
    }

    /** As many of the first questions as that many characters allow; perhaps none. */
    Call within(long characters) {
        int count = 0;
        for (long sum = 0; count < size(); count++) {
            sum += questions.get(count).characters();
            if (sum > characters) {
                break;
            }
        }
        return new Call(questions.subList(0, count), failures, isNew);
    }

    Call part(int from, int to) {
        return new Call(questions.subList(from, to), 0, false);
    }

    Call again(boolean wasCounted) {
        return new Call(questions, failures + 1, isNew && !wasCounted);
    }

    /** The pause before the next try, which doubles each time. */
    Duration backOff() {
        return FIRST_PAUSE.multipliedBy(1L << failures);
    }

    EngineRequest request(Setup setup) {
        List<EngineRequest.Passage> passages = new ArrayList<>();
        for (Question question : questions) {
            Optional<Background> background = setup.traits().isLanguageModel()
                    ? Optional.of(Backgrounds.of(question.first(), setup.terms()))
                    : Optional.empty();
            passages.add(new EngineRequest.Passage(question.text(), background));
        }
        return new EngineRequest(languages().get(0), languages().get(1), passages);
    }
}
