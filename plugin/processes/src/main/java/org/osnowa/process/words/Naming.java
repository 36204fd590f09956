package org.osnowa.process.words;

/** What a front end's users call an option or a command. */
public interface Naming {
    /** An option, by its process parameter's name; with a value unless that is empty. */
    String option(String key, String value);

    /** A command, by its name on the command line. */
    String command(String name);

    /** The naming in another language, for a front end that translates its names. */
    default Naming in(Catalogue language) {
        return this;
    }
}
