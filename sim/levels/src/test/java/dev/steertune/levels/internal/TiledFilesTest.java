package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.TEN_BY_TEN;
import static dev.steertune.levels.internal.Maps.corners;
import static dev.steertune.levels.internal.Maps.isSolid;
import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.points;
import static dev.steertune.levels.internal.Maps.row;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, syntaxes and refusals. */
class TiledFilesTest {
    private static final String JSON_MAP = "{'width': 10, 'height': 10, 'tilewidth': 10, 'tileheight': 10, %s}";

    private final Maps maps;
    private final int[] gids =
            new Random(1).ints(100, 0, 2).map(it -> it * 0x80000001).toArray();

    TiledFilesTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gzip", "zlib", "zstd"})
    void readsBase64InBothSyntaxes(String compression) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(gids);
        String data = packed(bytes.array(), compression);
        assertHoldsGids(maps.level(layer(10, "encoding='base64' compression='" + compression + "'", "\n " + data)));
        assertHoldsGids(json("'layers': [{'type': 'tilelayer', 'name': 'solid', 'width': 10, 'height': 10, 'data': '"
                + data + "', 'encoding': 'base64', 'compression': '" + compression + "'}]"));
    }

    @Test
    void readsListsOfNumbers() {
        assertHoldsGids(maps.level(layer(10, "encoding='csv'", joined("%s", ",\n"))));
        assertHoldsGids(maps.level(layer(10, "", joined("<tile gid='%s'/>", "").replace(" gid='0'", ""))));
        assertHoldsGids(json("'layers': [{'type': 'group', 'layers': [{'type': 'tilelayer', 'name': 'solid', 'chunks':"
                + " [{'x': 0, 'y': 0, 'width': 10, 'height': 10, 'data': [" + joined("%s", ",") + "]}]}]}]"));
    }

    @Test
    void jsonObjectsEqualTheirXml() {
        LevelData xml = maps.level(Maps.collision("<object x='5' y='5' width='8' height='8'><ellipse/></object>"
                + "<object x='50' y='5' rotation='10'><polygon points='0,0 9.5,0 0,9'/></object>"
                + "<object x='5' y='50'><polyline points='0,0 9,9'/></object>"));
        LevelData json = json("""
                'layers': [{'type': 'objectgroup', 'name': 'Collision', 'objects': [
                  {'x': 5, 'y': 5, 'width': 8, 'height': 8, 'ellipse': true, 'point': false},
                  {'x': 50, 'y': 5, 'rotation': 10, 'polygon': [{'x': 0, 'y': 0}, {'x': 9.5, 'y': 0}, {'x': 0, 'y': 9}]},
                  {'x': 5, 'y': 50, 'polyline': [{'x': 0, 'y': 0}, {'x': 9, 'y': 9}]}]}]""");
        assertThat(json.obstacles()).hasSize(3 + 4).isEqualTo(xml.obstacles());
    }

    @Test
    void readsTheJsonOfOldVersions() {
        LevelData level = json("""
                'tilesets': [{'firstgid': 1, 'tileproperties': {'0': {'collides': 'true'}, '1': {'sound': 'thud'}},
                              'tiles': {'1': {'objectgroup': {'objects': [{'width': 5, 'height': 10}]}}}}],
                'layers': [{'type': 'tilelayer', 'name': 'a', 'width': 3, 'height': 1, 'data': [1, 2, 3]}]""");
        assertThat(corners(level)).containsExactlyInAnyOrder(points(0, 0, 15, 0, 15, 10, 0, 10));
    }

    @Test
    void readsUtf16AndNeverOpensAnOldMapsDtd() throws IOException {
        maps.write("map.dtd", "this would not parse");
        String text = "\r\n<?xml version='1.0' encoding='UTF-8'?>\r\n<!DOCTYPE map SYSTEM '"
                + maps.folder().resolve("map.dtd").toUri() + "'><map " + TEN_BY_TEN + ">" + row("name='walls'", 1)
                + "</map>";
        Path file = Files.writeString(maps.folder().resolve("old.tmx"), text, UTF_16);
        assertThat(isSolid(TiledReader.read(file, options("")), 15, 15)).isTrue();
    }

    @Test
    void refusesAnEntity() {
        Path secret = maps.write("secret.txt", "walls");
        Path file =
                maps.write("map.tmx", "\n<!DOCTYPE map [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><map>&x;</map>");
        assertThatThrownBy(() -> TiledReader.read(file, options("")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("map.tmx:2:", "XML entity", "remove the DOCTYPE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zlib", "zstd"})
    void refusesABombWhateverSizeItClaims(String compression) throws IOException {
        String bomb = packed(new byte[4 << 20], compression);
        String format = "encoding='base64' compression='" + compression + "'";
        assertRefused(layer(10, format, bomb), "more than the 400 bytes");
        assertRefused(layer(100_000, format, bomb), "too large");
        assertRefused(layer(1024, format, bomb).repeat(17), "too large");
        assertRefused(layer(10, format, bomb.substring(8)), "damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <tileset firstgid='1' source='gone.tsx'/><objectgroup><object gid='1'/></objectgroup> | tileset 'gone.tsx' is missing
            <tileset firstgid='1' source='map.tmx'/>                                  | holds a 'map'
            <objectgroup><object template='gone.tx'/></objectgroup>                   | template 'gone.tx' is missing
            <objectgroup name='walls'><object x='1,5' width='1' height='1'/></objectgroup> | '1,5' for x
            <objectgroup name='walls'><object x='NaN' width='1' height='1'/></objectgroup> | 'NaN' for x
            <layer width='2' height='1'><data encoding='csv'>1</data></layer>         | needs 2 tiles
            <layer width='1' height='1'><data encoding='csv'>4294967296</data></layer> | not a tile's number
            <layer width='1' height='1'><data encoding='hex'>1</data></layer>         | use one of: csv, base64
            <layer name='a' name='b'/>                                                | not well-formed
            """)
    void refusesWithFileLineAndCause(String content, String cause) {
        assertRefused(content, cause);
    }

    @Test
    void refusesANullPosition() {
        assertThatThrownBy(() -> json("'layers': [{'type': 'objectgroup', 'name': 'solid', 'objects': [{'x': null}]}]"))
                .hasMessageContaining("'null' for x");
    }

    @Test
    void refusesEndlessNesting() {
        assertRefused("<group>".repeat(5000), "nest");
        assertThatThrownBy(() -> json("'layers': " + "[".repeat(5000))).isInstanceOf(InputException.class);
    }

    private void assertRefused(String content, String cause) {
        assertThatThrownBy(() -> maps.level(content))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?s).*map\\.tmx:[12]: .*")
                .hasMessageContaining(cause);
    }

    private void assertHoldsGids(LevelData level) {
        for (int i = 0; i < gids.length; i++) {
            int row = i / 10;
            assertThat(isSolid(level, i % 10 * 10 + 5, row * 10 + 5)).isEqualTo(gids[i] != 0);
        }
    }

    private LevelData json(String content) {
        return TiledReader.read(
                maps.write("map.tmj", JSON_MAP.formatted(content).replace('\'', '"')), options(""));
    }

    private String joined(String each, String between) {
        return Arrays.stream(gids)
                .mapToObj(gid -> each.formatted(Integer.toUnsignedString(gid)))
                .collect(Collectors.joining(between));
    }

    private static String layer(int side, String format, String data) {
        return "<layer name='solid' width='%d' height='%d'><data %s>%s</data></layer>"
                .formatted(side, side, format, data);
    }

    private static String packed(byte[] bytes, String compression) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (compression) {
            case "gzip" -> new GZIPOutputStream(packed);
            case "zlib" -> new DeflaterOutputStream(packed);
            case "zstd" -> new ZstdOutputStream(packed);
            default -> packed;
        }) {
            out.write(bytes);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
