package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;

/** Draws what an import understood as SVG, the same way up as the level's editor shows it. */
final class LevelPicture {
    private static final double MARGIN = 24;
    private static final double HEADER = 76;
    private static final double WIDTH = 1400;
    private static final double HEIGHT = 900;
    private static final double LEAST_WIDTH = 720;
    private static final int ROUTES_SHOWN = 12;

    private static final String SOLID = "#3d4654";
    private static final String ROUTE = "#3b82c4";
    private static final String START = "#1a9850";
    private static final String GOAL = "#d7301f";
    private static final String PICKUP = "#e6a700";
    private static final String PLAYABLE = "#b9cfa4";

    private final StringBuilder svg = new StringBuilder();
    private final LevelImport imported;
    private final double scale;

    /** The level that is being drawn, and where its top left corner is. */
    private Envelope view = new Envelope();

    private double left = MARGIN;
    private double top = HEADER;

    private LevelPicture(LevelImport imported) {
        this.imported = imported;
        this.scale = imported.levels.stream()
                        .map(level -> view(level.data()))
                        .mapToDouble(box -> Math.min(WIDTH / box.getWidth(), HEIGHT / box.getHeight()))
                        .min()
                        .orElseThrow()
                / (imported.levels.size() > 1 ? 2 : 1);
    }

    static String svg(LevelImport imported) {
        return new LevelPicture(imported).draw();
    }

    private static Envelope view(LevelData level) {
        Envelope view = level.solidBounds();
        view.expandToInclude(level.extent().getEnvelopeInternal());
        return view;
    }

    /** Several levels are laid out in rows. */
    private String draw() {
        double right = LEAST_WIDTH + MARGIN;
        double bottom = 0;
        int shown = 0;
        top += imported.first().part().isEmpty() ? 0 : MARGIN;
        for (RoutedLevel level : imported.levels) {
            view = view(level.data());
            double width = Math.ceil(view.getWidth() * scale);
            if (left > MARGIN && left + width > WIDTH + 2 * MARGIN) {
                left = MARGIN;
                top = bottom + 2 * MARGIN;
            }
            shown += level(level);
            right = Math.max(right, left + width);
            bottom = Math.max(bottom, top + Math.ceil(view.getHeight() * scale));
            left += width + MARGIN;
        }
        header(shown + " of " + imported.routes().size() + " routes");
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%.0f' viewBox='0 0 %1$.0f %2$.0f'"
                        + " font-family='sans-serif' font-size='13' stroke-linejoin='round' stroke-linecap='round'>\n"
                        + "<rect width='100%%' height='100%%' fill='#fff'/>\n%3$s</svg>\n",
                right + MARGIN,
                bottom + MARGIN,
                svg);
    }

    /** Returns how many routes it drew. */
    private int level(RoutedLevel routed) {
        LevelData level = routed.data();
        if (!level.part().isEmpty()) {
            add("<text x='%.0f' y='%.0f'>%s</text>", left, top - 6, escaped(level.part()));
        }
        List<Point> extent = Arrays.stream(level.extent().getCoordinates())
                .map(OutlineMerger::point)
                .toList();
        add("<path d='%s' fill='#f1f0ea'/>", path(extent));
        if (!routed.routes().playable.isEmpty()) {
            StringBuilder dots = new StringBuilder();
            routed.routes()
                    .playable
                    .forEach(at -> dots.append(path(List.of(at))).append("h.1"));
            add("<path d='%s' stroke='%s' stroke-width='5'/>", dots, PLAYABLE);
        }
        level.obstacles().forEach(this::obstacle);
        for (Marker pickup : level.markers(Marker.Role.PICKUP)) {
            dot(OutlineMerger.point(pickup.at()), ScenarioWriter.pickupRadius(pickup, level), PICKUP);
        }
        List<PlannedRoute> routes = routed.routes().found;
        int count = Math.min(ROUTES_SHOWN, routes.size());
        for (int i = 0; i < count; i++) {
            route(routes.get(i * routes.size() / count));
        }
        return count;
    }

    private void header(String routes) {
        add(
                "<text x='%.0f' y='32'><tspan font-size='18' font-weight='bold'>%s</tspan></text>",
                MARGIN, escaped(imported.first().name()));
        double x = MARGIN;
        for (List<String> key : List.of(
                List.of(SOLID, "solid"),
                List.of(PLAYABLE, "playable"),
                List.of(START, "start"),
                List.of(GOAL, "goal"),
                List.of(PICKUP, "pick-up"),
                List.of(ROUTE, routes))) {
            add("<circle cx='%.0f' cy='53' r='6' fill='%s'/>", x + 6, key.get(0));
            add("<text x='%.0f' y='58'>%s</text>", x + 17, key.get(1));
            x += 40 + 7 * key.get(1).length();
        }
    }

    private void obstacle(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.Circle circle) {
            disc(circle.center(), circle.radius() * scale, SOLID);
        } else if (obstacle instanceof Obstacle.Wall wall) {
            add("<path d='%s' stroke='%s' stroke-width='2'/>", path(List.of(wall.from(), wall.to())), SOLID);
        } else if (obstacle instanceof Obstacle.Polygon polygon) {
            StringBuilder rings = new StringBuilder();
            polygon.rings().forEach(ring -> rings.append(path(ring)).append('Z'));
            add("<path d='%s' fill='%s' fill-rule='evenodd'/>", rings, SOLID);
        }
    }

    private void route(PlannedRoute route) {
        add("<path d='%s' fill='none' stroke='%s' stroke-width='1.5' opacity='.8'/>", path(route.path()), ROUTE);
        dot(route.start(), imported.body.radius(), START);
        dot(route.goal(), imported.body.radius(), GOAL);
    }

    /** To scale, unless that would be too small to see. */
    private void dot(Point at, double radius, String colour) {
        disc(at, Math.max(3, radius * scale), colour);
    }

    private void disc(Point at, double pixels, String colour) {
        add("<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s'/>", x(at), y(at), pixels, colour);
    }

    private String path(List<Point> points) {
        StringBuilder path = new StringBuilder("M");
        points.forEach(point -> path.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(point), y(point))));
        return path.toString();
    }

    private double x(Point point) {
        return left + (point.x() - view.getMinX()) * scale;
    }

    private double y(Point point) {
        return top
                + (imported.first().axes().yDown() ? point.y() - view.getMinY() : view.getMaxY() - point.y()) * scale;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{C}", " ");
    }
}
