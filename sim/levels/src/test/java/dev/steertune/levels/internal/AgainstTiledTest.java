package dev.steertune.levels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.tiled.TiledReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tiled's own renderer paints tiles whose image is their collision shape; what it paints must be what is solid. */
class AgainstTiledTest {
    private static final Path RASTERIZER = Path.of("/usr/bin/tmxrasterizer");
    private static final int SIDE = 8;

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            orientation='orthogonal',                                                   unspecified
            orientation='orthogonal',                                                   center
            orientation='isometric',                                                    unspecified
            orientation='isometric',                                                    topright
            orientation='staggered' staggeraxis='y' staggerindex='odd',                 unspecified
            orientation='staggered' staggeraxis='x' staggerindex='even',                left
            orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='32',  unspecified
            orientation='hexagonal' staggeraxis='y' staggerindex='even' hexsidelength='16', bottom
            orientation='hexagonal' staggeraxis='y' staggerindex='odd' hexsidelength='17',  unspecified
            orientation='hexagonal' staggeraxis='x' staggerindex='even' hexsidelength='31', unspecified
            """)
    void paintsWhatIsSolid(String orientation, String alignment, @TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(RASTERIZER), "Tiled is not installed");
        paintTile(folder.resolve("tile.png"));
        Random random = new Random(orientation.hashCode());
        Path map = new Maps(folder)
                .tmx(orientation + " width='8' height='8' tilewidth='64' tileheight='32'", """
                <tileset firstgid='1' name='t' tilewidth='40' tileheight='56' objectalignment='%s'>
                  <tileoffset x='5' y='-3'/><image source='tile.png' width='40' height='56'/>
                  <tile id='0'><objectgroup>
                    <object x='0' y='0' width='16' height='56'/><object x='16' y='0' width='24' height='16'/>
                  </objectgroup></tile>
                </tileset>
                <layer name='tiles' width='8' height='8'><data encoding='csv'>%s</data></layer>
                <objectgroup name='collision' offsetx='12' offsety='8'>
                  <object gid='2147483649' x='150' y='120' width='60' height='70' rotation='25'/>
                  <object gid='1073741825' x='250' y='200'/>
                  <object x='100' y='200' width='70' height='30' rotation='-40'/>
                  <object x='60' y='60' rotation='70'><polygon points='0,0 60,10 20,50'/></object>
                </objectgroup>""".formatted(
                                alignment, tiles(random)));
        BufferedImage painted = rasterize(map, folder.resolve("map.png"));
        LevelData level = TiledReader.read(map, Maps.options(""));

        int solid = 0;
        int differing = 0;
        for (int y = 3; y < painted.getHeight() - 3; y += 3) {
            for (int x = 3; x < painted.getWidth() - 3; x += 3) {
                int around = paintedAround(painted, x, y);
                if (around == 0 || around == 49) {
                    differing += Maps.isSolid(level, x + 0.5, y + 0.5) == (around > 0) ? 0 : 1;
                    solid += around / 49;
                }
            }
        }
        assertThat(solid).isGreaterThan(500);
        // Tiled puts a dot on a polygon's first corner.
        assertThat(differing).isLessThanOrEqualTo(3);
    }

    private static String tiles(Random random) {
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> random.nextInt(3) > 0 ? "0" : Integer.toUnsignedString(random.nextInt(16) << 28 | 1))
                .collect(Collectors.joining(","));
    }

    private static void paintTile(Path file) throws IOException {
        BufferedImage tile = new BufferedImage(40, 56, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < 56; y++) {
            for (int x = 0; x < 40; x++) {
                tile.setRGB(x, y, x < 16 || y < 16 ? 0xFF000000 : 0);
            }
        }
        ImageIO.write(tile, "png", file.toFile());
    }

    private static BufferedImage rasterize(Path map, Path picture) throws IOException, InterruptedException {
        ProcessBuilder tiled = new ProcessBuilder(RASTERIZER.toString(), map.toString(), picture.toString());
        tiled.environment().put("QT_QPA_PLATFORM", "offscreen");
        assertThat(tiled.start().waitFor()).isZero();
        return ImageIO.read(picture.toFile());
    }

    /** Near an edge the two may differ by an outline's width. */
    private static int paintedAround(BufferedImage image, int x, int y) {
        return (int) IntStream.of(image.getRGB(x - 3, y - 3, 7, 7, null, 0, 7))
                .filter(pixel -> pixel >>> 24 > 0)
                .count();
    }
}
