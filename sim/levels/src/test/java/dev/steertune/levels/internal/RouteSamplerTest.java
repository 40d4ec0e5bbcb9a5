package dev.steertune.levels.internal;

import static dev.steertune.levels.internal.Maps.collision;
import static dev.steertune.levels.internal.Maps.options;
import static dev.steertune.levels.internal.Maps.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.levels.internal.LevelImport.Part;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteSamplerTest {
    /** Cuts the map in two at x = 50 to 60. */
    private static final String DIVIDE = collision("<object x='50' width='10' height='100'/>");

    private final Maps maps;

    RouteSamplerTest(@TempDir Path folder) {
        maps = new Maps(folder);
    }

    @Test
    void sampledRoutesAreDistinctReachableAndFollowTheSeed() {
        List<PlannedRoute> routes = read(DIVIDE, "routes: 50").routes();
        assertThat(routes)
                .hasSize(50)
                .doesNotHaveDuplicates()
                .allMatch(route -> (route.start().x() < 50) == (route.goal().x() < 50))
                .isEqualTo(read(DIVIDE, "routes: 50").routes())
                .doesNotContainAnyElementsOf(read(DIVIDE, "routes: 50, seed: 2").routes());
    }

    @Test
    void routesKeepToTheDrawnFloor() {
        String floor =
                "<layer name='Floor' width='5' height='10'><data encoding='csv'>" + "1,".repeat(50) + "</data></layer>";
        assertThat(read(floor + DIVIDE, "").routes())
                .hasSize(200)
                .allMatch(route -> route.goal().x() < 50);
    }

    @Test
    void namedPairsComeFirstAndSampledRoutesFillUpWhereTheyLead() {
        String map = DIVIDE + markers(marker("start", 10, 10) + marker("goal", 40, 90) + marker("exit", 90, 90));
        LevelImport named = read(map, "");
        assertThat(named.routes())
                .extracting(PlannedRoute::goal)
                .hasSize(200)
                .startsWith(points(40, 90))
                .allMatch(goal -> goal.x() < 50);
        assertThat(named.warnings).singleElement().asString().contains("1 of 2 pairs");
        assertThat(read(map, "routes: 1").scenarios(Part.TEST)).isEmpty();
        assertThat(read(map, "routes: 10").routes())
                .hasSize(10)
                .startsWith(named.routes().get(0));
    }

    @Test
    void aStartAgainstAWallIsMovedClearOfIt() {
        LevelImport level = read(DIVIDE + markers(marker("player", 50, 50)), "routes: 5");
        assertThat(level.routes())
                .hasSize(5)
                .first()
                .satisfies(route -> assertThat(route.start().x()).isBetween(45.0, 47.0));
        assertThat(level.warnings).singleElement().asString().contains("moved 'player'");
    }

    @Test
    void aBodyThatFitsNowhereIsRefused() {
        assertThatThrownBy(() -> read(DIVIDE, "radius: 30")).hasMessageContainingAll("no route", "--radius");
    }

    private LevelImport read(String content, String options) {
        return LevelImport.read(maps.tmx(Maps.TEN_BY_TEN, content), options(options));
    }

    private static String markers(String objects) {
        return "<objectgroup name='Things'>" + objects + "</objectgroup>";
    }

    private static String marker(String name, int x, int y) {
        return "<object name='%s' x='%d' y='%d'><point/></object>".formatted(name, x, y);
    }
}
