package dev.steertune.results.internal.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Writes an export into a folder that may be part of a game. It replaces what an earlier export wrote there, and knows
 * that by a list of hashes; so it never takes a file that the user wrote or changed.
 */
public final class ExportFolder {
    private static final String RECEIPT = ".steertune-export";
    private static final int FORMAT = 1;

    private ExportFolder() {}

    /** Writes all of the files or, if one is in the way and is not to be forced, none. */
    public static void write(Path folder, Map<String, byte[]> files, boolean force) throws IOException {
        ObjectNode receipt = readReceipt(folder.resolve(RECEIPT));
        ObjectNode hashes = receipt.withObjectProperty("files");
        for (Map.Entry<String, byte[]> entry : files.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            requireRoom(file);
            String hash = hash(entry.getValue());
            if (!force && Files.exists(file)) {
                String found = hash(Files.readAllBytes(file));
                if (!found.equals(hash)
                        && !found.equals(hashes.path(entry.getKey()).asText())) {
                    throw new InputException(file + ": this file is not as an export left it, and would be lost;"
                            + " name another folder, or replace it with --force");
                }
            }
            hashes.put(entry.getKey(), hash);
        }
        try (AtomicFiles written = new AtomicFiles()) {
            files.forEach((name, content) -> written.add(folder.resolve(name), content));
            written.add(folder.resolve(RECEIPT), Json.pretty(receipt)).commit();
        }
    }

    private static void requireRoom(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, where the export has a file; name another place");
        }
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (Files.isRegularFile(above)) {
                throw new InputException(above + ": this is a file; name a folder");
            }
        }
    }

    private static ObjectNode readReceipt(Path file) {
        ObjectNode receipt = Json.object().put("format", FORMAT);
        try {
            if (Documents.read(file).toJson().path("files") instanceof ObjectNode hashes) {
                receipt.set("files", hashes);
            }
            return receipt;
        } catch (InputException missingOrDamaged) {
            // Then no file counts as ours, which is the safe side.
            return receipt;
        }
    }

    /** Blind to carriage returns, which version control may add. */
    private static String hash(byte[] content) {
        return Json.hash(new String(content, ISO_8859_1).replace("\r", ""));
    }
}
