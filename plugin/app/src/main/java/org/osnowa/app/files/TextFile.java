package org.osnowa.app.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.files.FileCodes.EncodingUnknown;
import org.osnowa.app.files.FileCodes.FileEmpty;
import org.osnowa.app.files.FileCodes.FileIsFolder;
import org.osnowa.app.files.FileCodes.FileMissing;
import org.osnowa.app.files.FileCodes.FileTooLarge;
import org.osnowa.app.files.FileCodes.FileUnreadable;
import org.osnowa.core.finding.BadInputException;

/** A user's text file, decoded in the one place that decides on encodings. */
public record TextFile(String name, byte[] bytes) {
    /** This is ten times the size of a county's network in XML. */
    private static final long MOST_BYTES = 500_000_000;

    private static final int START = 4096;
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    public static void requireReadable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(new FileIsFolder(file));
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(new FileMissing(file));
        }
        if (!Destination.hasContent(file)) {
            throw new BadInputException(new FileEmpty(file));
        }
    }

    /** Refuses a file that has, or unpacks to, too many bytes. */
    public static void requireSizeWithinLimit(Path file, long bytes) {
        if (bytes > MOST_BYTES) {
            throw new BadInputException(new FileTooLarge(file, MOST_BYTES / 1_000_000));
        }
    }

    /** Reads only as much of a file as {@link #start} shows. */
    public static TextFile head(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return new TextFile(String.valueOf(file.getFileName()), content.readNBytes(START));
        } catch (IOException unreadable) {
            throw new BadInputException(new FileUnreadable(file), unreadable);
        }
    }

    public static TextFile read(Path file) {
        requireReadable(file);
        // Files.readAllBytes would keep a native buffer of the file's size for good.
        try (InputStream content = new FileInputStream(file.toFile())) {
            requireSizeWithinLimit(file, Files.size(file));
            return new TextFile(String.valueOf(file.getFileName()), content.readAllBytes());
        } catch (IOException unreadable) {
            throw new BadInputException(new FileUnreadable(file), unreadable);
        }
    }

    /** The beginning, decoded well enough to tell the format by. */
    public String start() {
        return withoutMark(
                new String(bytes, 0, Math.min(bytes.length, START), marked().orElse(StandardCharsets.ISO_8859_1)));
    }

    /** The text, if the file says what it is in, or is valid UTF-8. */
    public Optional<String> unicode() {
        return strictly(marked().or(this::declared).orElse(StandardCharsets.UTF_8));
    }

    /** Whether the file begins as UTF-8 or UTF-16 files do. */
    public boolean isMarked() {
        return marked().isPresent();
    }

    /** Decodes the text, or returns nothing if some byte has no meaning in the encoding. */
    public Optional<String> strictly(Charset charset) {
        String text = new String(bytes, charset);
        return text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(charset), bytes)
                ? Optional.of(withoutMark(text))
                : Optional.empty();
    }

    private static String withoutMark(String text) {
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Tells the encoding from a byte-order mark, or from the zero bytes that UTF-16 has in plain text. */
    private Optional<Charset> marked() {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (head.matches("fffe.*|(?!00)..00(?!00)..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return head.matches("feff.*|00(?!00)..00(?!00)..") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    private Optional<Charset> declared() {
        Matcher declared = DECLARED.matcher(start());
        return declared.find() && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
                ? Optional.of(charset(declared.group(1)))
                : Optional.empty();
    }

    public Charset charset(String label) {
        try {
            return Charset.forName(label.replaceFirst("(?i)^cp-", "cp"));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(new EncodingUnknown(name, label), unknown);
        }
    }
}
