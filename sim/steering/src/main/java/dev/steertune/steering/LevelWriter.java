package dev.steertune.steering;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.LevelShape;
import dev.steertune.steering.internal.geometry.ShapeKind;

/** Writes a level as JSON, with a line for each shape. */
final class LevelWriter {
    static final String FORMAT = "steertune-level";
    static final int VERSION = 1;

    private final StringBuilder out = new StringBuilder();

    String write(LevelGeometry geometry, LevelHints hints) {
        out.append("{\"format\": \"" + FORMAT + "\", \"version\": " + VERSION);
        out.append(hints.yDown ? ", \"yDown\": true" : "");
        out.append(",\n\"shapes\": [");
        String separator = "\n";
        for (int handle = 0; handle < geometry.handleCount(); handle++) {
            if (geometry.has(handle)) {
                out.append(separator);
                writeShape(geometry.shape(handle));
                separator = ",\n";
            }
        }
        out.append("]");
        for (int i = 0; i < hints.markerNames.size(); i++) {
            out.append(i == 0 ? ",\n\"markers\": [\n{\"name\": " : ",\n{\"name\": ");
            writeText(hints.markerNames.get(i));
            out.append(", \"at\": [" + pair(hints.markerPlaces.get(i), 0) + "]}");
        }
        out.append(hints.markerNames.isEmpty() ? "" : "]");
        for (int i = 0; i < hints.walkable.size(); i++) {
            out.append(i == 0 ? ",\n\"walkable\": [\n" : ",\n");
            writeRing(hints.walkable.get(i));
        }
        out.append(hints.walkable.isEmpty() ? "}\n" : "]}\n");
        return out.toString();
    }

    private void writeShape(LevelShape shape) {
        double[] first = shape.rings[0];
        if (shape.kind == ShapeKind.CIRCLE) {
            out.append("{\"circle\": [" + pair(first, 0) + ", " + number(shape.radius) + "]}");
        } else if (shape.kind == ShapeKind.WALL) {
            out.append("{\"wall\": [" + pair(first, 0) + ", " + pair(first, 2) + "]}");
        } else {
            out.append("{\"polygon\": ");
            writeRing(first);
            for (int i = 1; i < shape.rings.length; i++) {
                out.append(i == 1 ? ", \"holes\": [" : ", ");
                writeRing(shape.rings[i]);
            }
            out.append(shape.rings.length > 1 ? "]}" : "}");
        }
    }

    private void writeRing(double[] ring) {
        for (int i = 0; i < ring.length; i += 2) {
            out.append((i == 0 ? "[[" : ", [") + pair(ring, i) + "]");
        }
        out.append("]");
    }

    private void writeText(String text) {
        out.append("\"");
        for (int i = 0; i < text.length(); i++) {
            int code = text.charAt(i);
            if (code < ' ') {
                out.append("\\u00" + code / 16 + "0123456789abcdef".substring(code % 16, code % 16 + 1));
            } else {
                out.append((code == '"' || code == '\\' ? "\\" : "") + text.substring(i, i + 1));
            }
        }
        out.append("\"");
    }

    private static String pair(double[] values, int at) {
        return number(values[at]) + ", " + number(values[at + 1]);
    }

    private static String number(double value) {
        return Math.abs(value) < 1e9 && value == Math.floor(value) ? "" + (int) value : Double.toString(value);
    }
}
