package dev.steertune.simulator.spi.io;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where a user's file becomes text, however their editor saved it. */
public final class TextFiles {
    public static final int MAX_BYTES = 16 << 20;

    private static final Pattern FENCE = Pattern.compile("(?m)^[ \\t]*+(```|~~~)");

    private TextFiles() {}

    /** The file's text, without a byte-order mark and with every line ended by a line feed alone. */
    public static String read(Path file) {
        DecodedText text = decode(file);
        text.warnIfGuessed(file);
        return text.content();
    }

    /** The same with no warning, for a look at what kind of file it is. */
    public static String peek(Path file) {
        return decode(file).content();
    }

    public static String decode(byte[] bytes, String label) {
        return DecodedText.of(bytes, label).content();
    }

    public static DecodedText decode(Path file) {
        return DecodedText.of(bytes(file), file.toString());
    }

    /** For text that could not be parsed: names the cause if it was copied from Markdown with its code fence. */
    public static void refuseFence(String text, String label) {
        Matcher fence = FENCE.matcher(text);
        if (fence.find()) {
            throw new InputException(
                    label + ":" + text.substring(0, fence.end()).lines().count()
                            + ": this line is a Markdown code fence, which was copied with the text; remove each line that starts with "
                            + fence.group(1) + ", and any text outside them");
        }
    }

    /** A name with everything replaced that some file system or shell would misread. */
    public static String safeName(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceAll("^[.-]+", "_");
        int kept = Math.min(safe.codePointCount(0, safe.length()), 60);
        return safe.isEmpty() ? "_" : safe.substring(0, safe.offsetByCodePoints(0, kept));
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(
                        file + ": the file is over the limit of " + (MAX_BYTES >> 20) + " MB; split it");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file; check the path", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": you may not read this file; check its permissions", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read it (" + e.getMessage() + "); check the path", e);
        }
    }
}
