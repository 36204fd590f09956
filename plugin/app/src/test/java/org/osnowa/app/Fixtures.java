package org.osnowa.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.cli.Main;
import org.osnowa.app.cli.Run;

/** Sample files, SQL on them, and the outside programs that judge them. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("osnowa.root"));
    public static final Path DAM = ROOT.resolve("sample-data/dam.gpkg");
    public static final Path TROUBLE = ROOT.resolve("plugin/app/src/test/resources/trouble");
    public static final String PYTHON = "/usr/bin/python3";

    private static final Map<String, Boolean> MODULES = new ConcurrentHashMap<>();

    private Fixtures() {}

    /** A public test case; the test is skipped where there is none. */
    public static Path publicCase(String path) {
        Path file = ROOT.resolve("../shared/cases").resolve(path);
        assumeTrue(Files.exists(file), "the public cases are not beside the checkout");
        return file;
    }

    /** A copy of a file, changed by some SQL. */
    public static Path edited(Path original, Path folder, String... statements) throws IOException {
        Path copy = Files.createTempFile(folder, "survey", ".gpkg");
        Files.write(copy, Files.readAllBytes(original));
        execute(copy, statements);
        return copy;
    }

    /** Runs SQL without the triggers, which need GDAL's functions. */
    public static void execute(Path file, String... statements) {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            List<Map<String, Object>> triggers =
                    rows(file, "SELECT name, tbl_name, sql FROM sqlite_master WHERE type = 'trigger'");
            for (Map<String, Object> trigger : triggers) {
                statement.executeUpdate("DROP TRIGGER " + trigger.get("name"));
            }
            for (String sql : statements) {
                statement.executeUpdate(sql);
            }
            List<Object> tables = column(file, "SELECT name FROM sqlite_master WHERE type = 'table'");
            for (Map<String, Object> trigger : triggers) {
                if (tables.contains(trigger.get("tbl_name"))) {
                    statement.executeUpdate(trigger.get("sql").toString());
                }
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static List<Map<String, Object>> rows(Path file, String sql) {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            List<Map<String, Object>> rows = new ArrayList<>();
            while (result.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.put(result.getMetaData().getColumnLabel(i), result.getObject(i));
                }
                rows.add(row);
            }
            return rows;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static List<Object> column(Path file, String sql) {
        return rows(file, sql).stream()
                .map(row -> row.values().iterator().next())
                .toList();
    }

    /** Every value of a result, row by row; NaN for none. */
    public static double[] numbers(Path file, String sql) {
        double[] numbers = rows(file, sql).stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Fixtures::number)
                .toArray();
        assertThat(numbers).as(sql).isNotEmpty();
        return numbers;
    }

    public static double number(Path file, String sql) {
        return numbers(file, sql)[0];
    }

    public static double number(Object value) {
        return value == null || value.equals("") ? Double.NaN : Double.parseDouble(value.toString());
    }

    public static void assertSame(Path actual, Path expected, String sql, double tolerance) {
        assertThat(numbers(actual, sql)).containsExactly(numbers(expected, sql), within(tolerance));
    }

    /** A plain CSV file with a header and no quoting. */
    public static List<Map<String, String>> csv(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    /** Skips the test without a module of Debian's Python. CI fails on this message. */
    public static void needsPython(String module) {
        assumeTrue(
                MODULES.computeIfAbsent(
                        module,
                        key -> attempt(List.of(PYTHON, "-c", "import " + module))
                                        .status()
                                == 0),
                "missing package: this test needs Python's " + module);
    }

    /** Skips the test without a program. CI fails on this message. */
    public static void needsProgram(String name) {
        assumeTrue(
                attempt(List.of("sh", "-c", "command -v " + name)).status() == 0,
                "missing package: this test needs " + name);
    }

    /** What a program that must succeed printed. */
    public static String program(Object... command) {
        Run run = attempt(Arrays.stream(command).map(String::valueOf).toList());
        assertThat(run.status()).as(run.out()).isZero();
        return run.out();
    }

    /** Runs a program; both of its streams are in {@code out}. */
    public static Run attempt(List<String> command) {
        try {
            var builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment()
                    .putAll(Map.of(
                            "QT_QPA_PLATFORM", "offscreen", "PYTHONDONTWRITEBYTECODE", "1", "LC_ALL", "C.UTF-8"));
            Process process = builder.start();
            process.getOutputStream().close();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), printed, "", List.of());
        } catch (IOException | InterruptedException failure) {
            return new Run(-1, failure.toString(), "", List.of());
        }
    }

    /** The command that starts Osnowa in a process of its own. */
    public static List<String> ownProcess(List<String> javaOptions, Object... arguments) {
        return ownProcess(Main.class, javaOptions, arguments);
    }

    public static List<String> ownProcess(Class<?> program, List<String> javaOptions, Object... arguments) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "--enable-native-access=ALL-UNNAMED",
                                "-cp",
                                System.getProperty("java.class.path")),
                        javaOptions.stream(),
                        Stream.of(program.getName()),
                        Arrays.stream(arguments).map(String::valueOf))
                .flatMap(part -> part)
                .toList();
    }

    public static void assertValid(Path file) {
        needsPython("osgeo_utils");
        assertThat(program(PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", "--warning-as-error", file))
                .isEmpty();
        for (Object tree :
                column(file, "SELECT name FROM sqlite_master WHERE sql LIKE 'CREATE VIRTUAL TABLE%rtree%'")) {
            assertThat(column(file, "SELECT rtreecheck('" + tree + "')")).containsExactly("ok");
        }
    }

    /** The command for a headless Chromium that keeps to itself, with its profile in the folder. */
    public static List<String> chromium(Path folder, String... arguments) {
        needsProgram("chromium");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        return command;
    }
}
