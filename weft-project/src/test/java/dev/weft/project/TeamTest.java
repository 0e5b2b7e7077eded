package dev.weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Programs;
import dev.weft.workflow.shared.Standing;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A team works at random in a real git repository. Each source has a number that changes with it, and each translation says
 * which source it was written for, so the files alone tell what is stale.
 */
class TeamTest {
    private static final String SOURCE = "app.properties";
    private static final String GERMAN = "app_de.properties";
    private static final int STEPS = 40;

    private Random random;
    private Repository repository;
    private Path inbox;
    private int serial;
    private int kills;
    private final List<Path> underWay = new ArrayList<>();

    /** The translations that a translator has seen in a package, and may so have replaced. */
    private final Map<String, String> seenBy = new HashMap<>();

    /** Receives a package, for a parent that kills it. */
    public static void main(String[] arguments) throws IOException {
        Project.find(Path.of(arguments[0])).receive(List.of(Path.of(arguments[1])), false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void losesNoWordAndCallsNothingStaleCurrent(int seed, @TempDir Path folder) throws Exception {
        random = new Random(seed);
        inbox = Files.createDirectory(folder.resolve("inbox"));
        repository = new Repository(Files.createDirectory(folder.resolve("repository")))
                .config("de", SOURCE, "app_{locale}.properties")
                .write(SOURCE, "")
                .write(GERMAN, "");
        git("init", "-b", "main");
        IntStream.range(0, 6).forEach(i -> put(SOURCE, "key" + ++serial, "Source " + ++serial));
        commit();
        for (int step = 0; step < STEPS; step++) {
            switch (random.nextInt(9)) {
                case 0 -> changeSource();
                case 1, 2 -> translateByHand();
                case 3 -> rename();
                case 4, 5 -> send();
                case 6, 7 -> receive();
                default -> branchAndMerge();
            }
            Collection<String> before = values(GERMAN).values();
            commit();
            assertThat(values(GERMAN).values()).containsAll(before);
            assertStandings();
        }
    }

    private void changeSource() {
        put(SOURCE, random.nextInt(5) == 0 ? "key" + ++serial : anyKey(), "Source " + ++serial);
    }

    private void translateByHand() {
        String key = anyKey();
        put(GERMAN, key, translation(values(SOURCE).get(key)));
    }

    private void rename() throws IOException {
        String key = anyKey();
        String renamed = "key" + ++serial;
        String translation = values(GERMAN).get(key);
        repository.replace(SOURCE, key + "=", renamed + "=").project().sync();
        assertThat(values(GERMAN).get(renamed)).isEqualTo(translation);
    }

    private void send() throws IOException {
        for (Parcel parcel : repository.project().send(false, problem -> {})) {
            for (Unit unit : parcel.document().units()) {
                if (random.nextInt(4) > 0) {
                    String text = translation(unit.source().text());
                    seenBy.put(text, unit.target().text());
                    unit.segment(0).setTarget(text);
                }
            }
            underWay.add(inbox.resolve("package" + ++serial));
            Xliff.write(parcel.document(), underWay.get(underWay.size() - 1));
        }
    }

    /** Packages come back in any order, and more than once. */
    private void receive() throws Exception {
        if (underWay.isEmpty()) {
            return;
        }
        Path parcel = underWay.get(random.nextInt(underWay.size()));
        Map<String, String> before = values(GERMAN);
        if (random.nextInt(3) == 0 && kills++ < 2) {
            receiveAndKill(parcel);
            assertStandings();
        }
        String reported = repository
                .project()
                .receive(List.of(parcel), false)
                .status()
                .problems()
                .toString();
        Map<String, String> after = values(GERMAN);
        before.forEach((key, text) -> assertThat(after.get(key))
                .satisfiesAnyOf(
                        now -> assertThat(now).isEqualTo(text),
                        now -> assertThat(seenBy.get(now)).isEqualTo(text)));
        for (Unit unit : Xliff.read(parcel).units()) {
            if (unit.segment(0).state() == State.TRANSLATED
                    && !after.containsValue(unit.target().text())) {
                assertThat(reported).contains(unit.target().text());
            }
        }
    }

    private void receiveAndKill(Path parcel) throws Exception {
        Path watched = repository.folder.resolve(random.nextBoolean() ? GERMAN : ".weft/state/de/" + SOURCE + ".state");
        String content = Files.readString(watched);
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TeamTest.class.getName(),
                        repository.folder.toString(),
                        parcel.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (child.isAlive() && Files.readString(watched).equals(content)) {
            LockSupport.parkNanos(100_000);
        }
        child.destroyForcibly().waitFor();
    }

    /** One branch changes sources while the other translates them, so both change the same lines of the state. */
    private void branchAndMerge() throws Exception {
        git("checkout", "-B", "side");
        for (int i = 0; i < 3; i++) {
            translateByHand();
        }
        receive();
        commit();
        Map<String, String> translated = values(GERMAN);
        git("checkout", "main");
        for (int i = 0; i < 3; i++) {
            changeSource();
        }
        commit();
        git("merge", "--no-edit", "side");
        assertThat(values(GERMAN)).isEqualTo(translated);
        assertStandings();
    }

    private void assertStandings() throws IOException {
        Project project = repository.project();
        for (Unit unit : project.draft(project.files().get(0)).document().units()) {
            String target = unit.target().text();
            assertThat(Standing.of(unit, unit.segment(0)))
                    .as("%s: %s", unit.source(), target)
                    .isEqualTo(
                            target.isEmpty()
                                    ? Standing.MISSING
                                    : target.endsWith(" for " + unit.source().text())
                                            ? Standing.TRANSLATED
                                            : Standing.STALE);
        }
    }

    private void commit() throws IOException {
        assertThat(repository.project().sync().status().problems()).isEmpty();
        git("add", "-A");
        git("commit", "--allow-empty", "-m", "Step");
    }

    private void git(String... arguments) {
        Programs.Result result = Programs.run(
                "git",
                Stream.concat(
                                Stream.of(
                                        "-C",
                                        repository.folder.toString(),
                                        "-c",
                                        "user.name=Team",
                                        "-c",
                                        "user.email=team@example.com",
                                        "-c",
                                        "commit.gpgsign=false"),
                                Stream.of(arguments))
                        .toArray());
        assertThat(result.status()).as(result.output()).isZero();
    }

    private String translation(String source) {
        return "Text " + ++serial + " for " + source;
    }

    private String anyKey() {
        List<String> keys = List.copyOf(values(SOURCE).keySet());
        return keys.get(random.nextInt(keys.size()));
    }

    private Map<String, String> values(String file) {
        try {
            return repository
                    .read(file)
                    .lines()
                    .filter(line -> line.contains("="))
                    .collect(Collectors.toMap(
                            line -> line.split("=")[0],
                            line -> line.split("=")[1],
                            (one, other) -> other,
                            LinkedHashMap::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(String file, String key, String value) {
        Map<String, String> values = values(file);
        values.put(key, value);
        try {
            repository.write(
                    file, values.entrySet().stream().map(entry -> entry + "\n").collect(Collectors.joining()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
