package org.osnowa.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.core.congruence.Method;
import org.osnowa.core.series.MethodComparison;
import org.osnowa.process.words.Notation;
import picocli.CommandLine.ParseResult;

/** Prints how often each method finds the true stable points in simulated surveys. */
final class CompareMethodsCommand extends Command {
    CompareMethodsCommand() {
        super(
                "compare-methods",
                "Try the methods of displace on simulated surveys",
                "Simulates surveys of ten pillars, some of which move, and prints how often each method finds exactly those that held.");
    }

    @Override
    boolean isTranslated() {
        return false;
    }

    @Override
    void declare(Syntax syntax) {
        syntax.option("--surveys", "N", int.class, "Surveys for each scenario. Default: 1000.");
        syntax.option("--seed", "N", long.class, "The seed of the random numbers. Default: 1.");
    }

    @Override
    int run(ParseResult arguments, Console console) {
        int surveys = Syntax.number(arguments, "surveys", 1000, 1, 1_000_000);
        long seed = arguments.matchedOptionValue("--seed", 1L);
        List<Method> methods = List.of(Method.values());
        PrintWriter out = console.out();
        out.println("Per cent of " + surveys
                + " simulated surveys with exactly the true stable set (and of unmoved object points flagged):\n");
        out.println(row("Pillars moved", methods.stream().map(method -> "`" + Notation.choice(method) + "`")));
        out.println("|---".repeat(1 + methods.size()) + "|");
        for (MethodComparison.Scenario scenario : MethodComparison.SCENARIOS) {
            var scores = MethodComparison.run(scenario, methods, surveys, seed).values();
            Stream<String> cells = scores.stream()
                    .map(score -> Notation.format("%.1f (%.1f)", 100 * score.exact(), 100 * score.falseAlarms()));
            out.println(row(name(scenario), cells));
        }
        return 0;
    }

    private static String row(String heading, Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| " + heading + " | ", " |"));
    }

    private static String name(MethodComparison.Scenario scenario) {
        if (scenario.moved() == 0) {
            return "none";
        }
        return Notation.format(
                "%d, by %.0f-%.0f mm, %s",
                scenario.moved(),
                1e3 * scenario.least(),
                1e3 * scenario.most(),
                scenario.fan() < Math.PI ? "roughly one way" : "any way");
    }
}
