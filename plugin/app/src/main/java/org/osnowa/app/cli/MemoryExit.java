package org.osnowa.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntSupplier;
import org.osnowa.app.cli.CommandCodes.OutOfMemory;
import org.osnowa.app.job.MemoryWatch;
import org.osnowa.core.finding.Finding;

/**
 * Ends the program with one message when memory runs out, in whichever thread that shows. The message is made in
 * advance, since making it needs memory too.
 */
final class MemoryExit {
    private final PrintStream errorStream;
    private final byte[] error;
    private final byte[] output;

    /** @param ending printed on standard output after the message */
    MemoryExit(List<String> arguments, PrintStream errorStream, Charset charset, String ending) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var console = new Console(
                new PrintWriter(out, true, charset), new PrintWriter(err, true, charset), Console.naming(arguments));
        console.speak(Main.language(arguments));
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        console.fail(
                Finding.of(new OutOfMemory(megabytes, Math.max(2, megabytes / 512 + 1))), arguments.contains("--json"));
        console.out().append(ending).flush();
        this.errorStream = errorStream;
        error = err.toByteArray();
        output = out.toByteArray();
    }

    /** Returns the exit status of a run, unless memory runs out. */
    int guard(IntSupplier run) {
        // This removes nothing, but sets up the classes that halting needs while there is still memory for them.
        Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        Thread.setDefaultUncaughtExceptionHandler(this::uncaught);
        try (var _ = new MemoryWatch(this::exit)) {
            return run.getAsInt();
        }
    }

    private void uncaught(Thread thread, Throwable failure) {
        if (MemoryWatch.isShortage(failure)) {
            exit();
        }
        failure.printStackTrace(errorStream);
    }

    /** Halts, because an orderly exit would need memory and let other threads print more. Files are as safe as after a kill. */
    private synchronized void exit() {
        errorStream.write(error, 0, error.length);
        errorStream.flush();
        System.out.write(output, 0, output.length);
        System.out.flush();
        Runtime.getRuntime().halt(Main.OWN_FAULT);
    }
}
