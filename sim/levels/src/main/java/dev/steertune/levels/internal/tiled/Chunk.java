package dev.steertune.levels.internal.tiled;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** A rectangle of a tile layer's cells, not yet decoded, so that its size can be judged first. */
record Chunk(int left, int top, int width, int height, Element format, Element content) {
    interface CellVisitor {
        void visit(int column, int row, int gid);
    }

    /** The chunks of an infinite map's layer, or else the whole layer as one. */
    static List<Chunk> of(Element layer) {
        Element data = layer.child("data").orElse(layer);
        List<Chunk> chunks = new ArrayList<>();
        data.children("chunk").forEach(chunk -> chunks.add(sized(chunk, data, chunk)));
        if (chunks.isEmpty()
                && (!data.text.toString().isBlank() || data.child("tile").isPresent())) {
            chunks.add(sized(layer, data, data));
        }
        return chunks;
    }

    private static Chunk sized(Element box, Element format, Element content) {
        return new Chunk(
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

    /** Visits the cells that hold a tile, row by row. */
    void forEachTile(CellVisitor visitor) {
        int[] gids = format.choice("encoding", "csv", "base64").equals("base64") ? unpacked() : listed();
        if (gids.length != cells()) {
            throw content.error("a layer of " + width + " by " + height + " needs " + cells()
                    + " tiles, and this holds " + gids.length + "; save the map from Tiled again");
        }
        for (int i = 0; i < gids.length; i++) {
            if (Tile.id(gids[i]) != 0) {
                visitor.visit(left + i % width, top + i / width, gids[i]);
            }
        }
    }

    private int[] listed() {
        IntStream.Builder gids = IntStream.builder();
        content.children("tile").forEach(tile -> gids.add(tile.has("gid") ? Tile.gid(tile, tile.get("gid")) : 0));
        StringTokenizer numbers = new StringTokenizer(content.text.toString(), ", \t\n\r");
        while (numbers.hasMoreTokens()) {
            gids.add(Tile.gid(content, numbers.nextToken()));
        }
        return gids.build().toArray();
    }

    private int[] unpacked() {
        int expected = Math.toIntExact(cells() * Integer.BYTES);
        byte[] bytes;
        try (InputStream in =
                decompressed(Base64.getDecoder().decode(content.text.toString().replaceAll("\\s+", "")))) {
            bytes = in.readNBytes(expected + 1);
        } catch (IOException | IllegalArgumentException e) {
            throw content.error("the tile data is damaged (" + e.getMessage() + "); save the map from Tiled again");
        }
        if (bytes.length > expected) {
            throw content.error("the tile data unpacks to more than the " + expected + " bytes of a layer of " + width
                    + " by " + height + ", as a compression bomb does; save the map from Tiled again");
        }
        int[] gids = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids);
        return gids;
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
