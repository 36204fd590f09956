package org.osnowa.app.cli;

import java.util.List;
import org.geotools.api.data.Parameter;
import picocli.CommandLine.ParseResult;

/** One of the commands of osnowa. {@link Main#commands} lists them all. */
abstract class Command {
    private final String name;
    private final String title;
    private final String description;

    /**
     * The texts are in English, and the glossary translates them.
     *
     * @param title one line for the list of commands
     */
    Command(String name, String title, String description) {
        this.name = name;
        this.title = title;
        this.description = description;
    }

    String name() {
        return name;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    /** Tells whether the command takes --language. */
    boolean isTranslated() {
        return true;
    }

    /** Returns the options that its dialog in QGIS has fields for. */
    List<Parameter<?>> fields() {
        return List.of();
    }

    /** Declares the command's files and options. */
    abstract void declare(Syntax syntax);

    /** Returns the exit status. */
    abstract int run(ParseResult arguments, Console console);
}
