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
    private static final double LEAST_WIDTH = 720;
    private static final int ROUTES_SHOWN = 12;

    private static final String SOLID = "#3d4654";
    private static final String ROUTE = "#3b82c4";
    private static final String START = "#1a9850";
    private static final String GOAL = "#d7301f";
    private static final String PICKUP = "#e6a700";

    private final StringBuilder svg = new StringBuilder();
    private final LevelImport imported;
    private final LevelData level;
    private final Envelope view;
    private final double scale;

    private LevelPicture(LevelImport imported) {
        this.imported = imported;
        this.level = imported.level;
        this.view = level.extent().getEnvelopeInternal();
        level.obstacles().forEach(this::include);
        this.scale = Math.min(1400 / view.getWidth(), 900 / view.getHeight());
    }

    static String svg(LevelImport imported) {
        return new LevelPicture(imported).draw();
    }

    private String draw() {
        double width = Math.max(LEAST_WIDTH, Math.ceil(view.getWidth() * scale)) + 2 * MARGIN;
        double height = Math.ceil(view.getHeight() * scale) + HEADER + MARGIN;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%.0f' viewBox='0 0 %1$.0f %2$.0f'"
                        + " font-family='sans-serif' font-size='13' stroke-linejoin='round' stroke-linecap='round'>",
                width, height);
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        List<Point> extent = Arrays.stream(level.extent().getCoordinates())
                .map(OutlineMerger::point)
                .toList();
        add("<path d='%s' fill='#f1f0ea'/>", path(extent));
        level.obstacles().forEach(this::obstacle);
        for (Marker pickup : level.markers(Marker.Role.PICKUP)) {
            dot(OutlineMerger.point(pickup.at()), ScenarioWriter.pickupRadius(pickup, level), PICKUP);
        }
        List<PlannedRoute> routes = imported.routes.found;
        int count = Math.min(ROUTES_SHOWN, routes.size());
        for (int i = 0; i < count; i++) {
            route(routes.get(i * routes.size() / count));
        }
        header(count + " of " + routes.size() + " routes");
        return svg.append("</svg>\n").toString();
    }

    private void header(String routes) {
        add(
                "<text x='%.0f' y='32'><tspan font-size='18' font-weight='bold'>%s</tspan></text>",
                MARGIN, escaped(level.name()));
        double x = MARGIN;
        for (List<String> key : List.of(
                List.of(SOLID, "solid"),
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

    private void include(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.Circle circle) {
            Envelope box = new Envelope(
                    circle.center().x(),
                    circle.center().x(),
                    circle.center().y(),
                    circle.center().y());
            box.expandBy(circle.radius());
            view.expandToInclude(box);
        } else if (obstacle instanceof Obstacle.Wall wall) {
            view.expandToInclude(new Envelope(
                    wall.from().x(), wall.to().x(), wall.from().y(), wall.to().y()));
        } else if (obstacle instanceof Obstacle.Polygon polygon) {
            polygon.points().forEach(point -> view.expandToInclude(point.x(), point.y()));
        }
    }

    private double x(Point point) {
        return MARGIN + (point.x() - view.getMinX()) * scale;
    }

    private double y(Point point) {
        return HEADER + (imported.options.yDown() ? point.y() - view.getMinY() : view.getMaxY() - point.y()) * scale;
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
