package dev.weft.xliff.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Shared;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files in {@code rules/}. A line such as {@code [2.0 2.2]} chooses versions. Each case is the rules that a
 * snippet must trip, no more and no fewer, then a colon and the snippet; indented lines continue it.
 */
class RulesTest {
    private record Case(XliffVersion version, boolean strict, List<String> rules, String snippet) {}

    @TestFactory
    Stream<DynamicTest> eachFaultTripsItsRuleAlone() throws Exception {
        Validator.Builder builder = Validator.builder().prefix("mine", "urn:mine");
        Validator transitional = builder.build();
        Validator strict = builder.strict(true).build();
        return cases().stream()
                .map(each -> DynamicTest.dynamicTest(each.version + " " + each.snippet, () -> {
                    String document = Snippets.document(each.version, each.snippet);
                    List<Problem> problems = (each.strict ? strict : transitional)
                            .validate(Snippets.stream(document))
                            .problems();
                    assertThat(Snippets.rulesOf(problems))
                            .as("%s %s gave %s", each.version, each.snippet, problems)
                            .isEqualTo(each.rules);
                    assertThat(problems).allMatch(problem -> problem.position().line() > 0);
                }));
    }

    @Test
    void everyRuleHasACase() throws Exception {
        // ValidatorTest has these two, which need bytes and a schema.
        Set<String> tripped = new HashSet<>(List.of("bad-encoding", "invalid-extension"));
        cases().forEach(each -> each.rules.forEach(rule -> tripped.add(rule.replace("?", ""))));
        assertThat(Rule.all().stream().map(Rule::id)).containsExactlyInAnyOrderElementsOf(tripped);
    }

    @Test
    void everyCheckListsItsRules() throws IOException {
        Pattern declared = Pattern.compile("static final Rule \\w+ =");
        long count = 0;
        try (Stream<Path> files = Files.walk(Shared.projectRoot().resolve("weft-xliff/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                count += declared.matcher(Files.readString(file)).results().count();
            }
        }
        assertThat(Rule.all()).hasSize((int) count);
    }

    private static List<Case> cases() throws Exception {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Path.of(RulesTest.class.getResource("rules").toURI()))) {
            for (Path file : files.sorted().toList()) {
                read(Files.readString(file), cases);
            }
        }
        return cases;
    }

    private static void read(String text, List<Case> cases) {
        List<String> versions = List.of();
        for (String line : text.replaceAll("\\R +", "").lines().toList()) {
            if (line.startsWith("[")) {
                versions = List.of(line.substring(1, line.length() - 1).split(" "));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] halves = line.split(": ", 2);
                List<String> rules = halves[0].equals("valid") ? List.of() : List.of(halves[0].split(" "));
                for (String version : versions) {
                    boolean strict = version.equals("strict");
                    cases.add(new Case(
                            XliffVersion.of(strict ? "1.2" : version).orElseThrow(), strict, rules, halves[1]));
                }
            }
        }
    }
}
