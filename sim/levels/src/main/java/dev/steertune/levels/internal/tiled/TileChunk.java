package dev.steertune.levels.internal.tiled;

import com.github.luben.zstd.ZstdInputStream;
import dev.steertune.levels.internal.layers.TileCells;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** A rectangle of a tile layer's cells, not yet decoded, so that its size can be judged first. */
record TileChunk(int left, int top, int width, int height, TiledElement format, TiledElement content) {

    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

    /** The chunks of an infinite map's layer, or else the whole layer as one. */
    static List<TileChunk> of(TiledElement layer) {
        TiledElement data = layer.child("data").orElse(layer);
        List<TileChunk> chunks = new ArrayList<>();
        data.children("chunk").forEach(chunk -> chunks.add(sized(chunk, data, chunk)));
        if (chunks.isEmpty() && !data.text.toString().isBlank()) {
            chunks.add(sized(layer, data, data));
        }
        return chunks;
    }

    private static TileChunk sized(TiledElement box, TiledElement format, TiledElement content) {
        return new TileChunk(
                (int) box.number("x", 0),
                (int) box.number("y", 0),
                box.whole("width", 1),
                box.whole("height", 1),
                format,
                content);
    }

    long cells() {
        return (long) width * height;
    }

    TileCells.Block decode() {
        int[] gids = format.choice("encoding", "csv", "base64").equals("base64") ? unpacked() : listed();
        if (gids.length != cells()) {
            throw content.error("a layer of " + width + " by " + height + " needs " + cells()
                    + " tiles, and this holds " + gids.length + "; save the map from Tiled again");
        }
        for (int i = 0; i < gids.length; i++) {
            // An empty cell may still have flip flags.
            gids[i] = TileType.id(gids[i]) == 0 ? 0 : gids[i];
        }
        return new TileCells.Block(left, top, width, height, gids);
    }

    private int[] listed() {
        IntStream.Builder gids = IntStream.builder();

        StringTokenizer numbers = new StringTokenizer(content.text.toString(), ", \t\n\r");
        while (numbers.hasMoreTokens()) {
            gids.add(TileType.gid(content, numbers.nextToken()));
        }
        return gids.build().toArray();
    }

    private int[] unpacked() {
        int[] gids = new int[Math.toIntExact(cells())];
        int count = 0;
        byte[] block = new byte[Math.min(1 << 14, gids.length) * Integer.BYTES + Integer.BYTES];
        try (InputStream in = decompressed(
                Base64.getDecoder().decode(WHITE_SPACE.matcher(content.text).replaceAll("")))) {
            for (int size = in.readNBytes(block, 0, block.length);
                    size > 0;
                    size = in.readNBytes(block, 0, block.length)) {
                if ((long) count * Integer.BYTES + size > cells() * Integer.BYTES) {
                    throw content.error("the tile data unpacks to more than the " + cells() * Integer.BYTES
                            + " bytes of a layer of " + width + " by " + height
                            + ", as a compression bomb does; save the map from Tiled again");
                }
                ByteBuffer.wrap(block)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asIntBuffer()
                        .get(gids, count, size / Integer.BYTES);
                count += size / Integer.BYTES;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw content.error("the tile data is damaged (" + e.getMessage() + "); save the map from Tiled again");
        }
        return count < gids.length ? Arrays.copyOf(gids, count) : gids;
    }

    private InputStream decompressed(byte[] packed) throws IOException {
        InputStream in = new ByteArrayInputStream(packed);
        return switch (format.choice("compression", "none", "gzip", "zlib", "zstd")) {
            case "gzip" -> new GZIPInputStream(in);
            case "zlib" -> new InflaterInputStream(in);
            case "zstd" -> new ZstdInputStream(in);
            default -> in;
        };
    }
}
