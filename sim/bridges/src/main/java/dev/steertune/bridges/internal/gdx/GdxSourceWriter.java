package dev.steertune.bridges.internal.gdx;

import static java.util.stream.Collectors.joining;

import dev.steertune.bridges.internal.gdx.GdxControllerSpec.Member;
import dev.steertune.simulator.spi.template.SourceLiterals;
import dev.steertune.simulator.spi.template.Templates;
import dev.steertune.steering.Body;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The source of one group's steering class, and of an example that uses it. */
final class GdxSourceWriter {
    private static final Pattern GENERIC_TYPE = Pattern.compile("(\\w+)<Vector2>");
    private static final String CONTINUED = "\n" + " ".repeat(16);

    private final GdxControllerSpec spec;
    private final Body body;
    private final Set<GdxBehaviourInput> inputs = EnumSet.of(GdxBehaviourInput.OWNER);
    private final IdentityHashMap<Member, String> fields = new IdentityHashMap<>();

    GdxSourceWriter(GdxControllerSpec spec, Body body) {
        this.spec = spec;
        this.body = body;
        Set<String> taken = new HashSet<>();
        for (Member member : spec.members()) {
            inputs.addAll(member.type().inputs());
            String name = JavaIdentifiers.capitalised(member.type().name());
            fields.put(
                    member, JavaIdentifiers.unique(Character.toLowerCase(name.charAt(0)) + name.substring(1), taken));
        }
    }

    /** Takes the blanks that do not depend on the controller. */
    String steering(Map<String, String> given) {
        Map<String, String> placeholders = new HashMap<>(given);
        placeholders.put("radius", literal((float) body.radius()));
        placeholders.put("maxSpeed", literal((float) body.maxSpeed()));
        placeholders.put("maxAcceleration", literal((float) body.maxAcceleration()));
        placeholders.put("fields", each(it -> "    public final " + type(it) + " " + fields.get(it) + ";"));
        placeholders.put("behaviours", each(it -> "        " + fields.get(it) + " = " + expression(it) + ";"));
        placeholders.put("combination", combination());
        placeholders.put("documentation", eachInput("\n", it -> "     * @param " + it.variable() + " " + it.meaning));
        placeholders.put("parameters", eachInput(",\n", it -> " ".repeat(12) + it.javaType + " " + it.variable()));
        placeholders.put(
                "imports",
                imports(placeholders.get("behaviours")
                        + placeholders.get("combination")
                        + placeholders.get("parameters")));
        return Templates.fill(Templates.read(GdxSourceWriter.class, "Steering.java.txt"), placeholders);
    }

    /** The example has one agent, so the behaviours that need a threat or a leader are switched off. */
    String example(Map<String, String> given) {
        Map<String, String> placeholders = new HashMap<>(given);
        placeholders.put("arguments", eachInput(", ", input -> switch (input) {
            case OWNER, TARGET, BODIES -> input.variable();
            case THREAT, LEADER -> "new Disc(0, 0, 0)";
            case COVER -> "bodies";
            case FLOCK -> "new ArrayList<Disc>()";
            case RAYCASTER -> "new Raycaster(bodies)";
        }));
        placeholders.put(
                "disabled",
                spec.members().stream()
                        .filter(it -> it.type().inputs().contains(GdxBehaviourInput.THREAT)
                                || it.type().inputs().contains(GdxBehaviourInput.LEADER))
                        .map(it -> "        tuned." + fields.get(it) + ".setEnabled(false);\n")
                        .collect(joining()));
        placeholders.put(
                "missed",
                SourceLiterals.java(hasTarget() ? "Did not reach the goal." : "This steering heads for no goal."));
        return Templates.fill(Templates.read(GdxSourceWriter.class, "Example.java.txt"), placeholders);
    }

    boolean hasTarget() {
        return inputs.contains(GdxBehaviourInput.TARGET);
    }

    private String combination() {
        if (spec.epsilon().isEmpty()) {
            return blend(spec.groups().get(0)).replace("\n", CONTINUED);
        }
        return "new PrioritySteering<Vector2>(owner, "
                + literal(spec.epsilon().get()) + ")"
                + spec.groups().stream()
                        .map(group -> CONTINUED + ".add(" + blend(group).replace("\n", CONTINUED + " ".repeat(8)) + ")")
                        .collect(joining());
    }

    private String blend(List<Member> group) {
        return group.stream()
                .map(it -> "\n.add(" + fields.get(it) + ", " + literal(it.weight()) + ")")
                .collect(joining("", "new BlendedSteering<Vector2>(owner)", ""));
    }

    private static String expression(Member member) {
        Map<String, String> numbers = new HashMap<>();
        member.type()
                .parameters()
                .forEach(it -> numbers.put(it.name(), literal(member.values().of(it))));
        return Templates.fill(member.type().source().apply(member.values()), numbers)
                .replace("\n", CONTINUED);
    }

    private static String type(Member member) {
        return GENERIC_TYPE
                .matcher(expression(member))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static String imports(String code) {
        List<String> classes = new ArrayList<>(List.of("ai.steer.SteeringBehavior", "math.Vector2"));
        GENERIC_TYPE.matcher(code).results().forEach(type -> classes.add(packageOf(type.group(1)) + type.group(1)));
        if (code.contains("MathUtils")) {
            classes.add("math.MathUtils");
        }
        return classes.stream()
                .distinct()
                .sorted()
                .map(it -> "import com.badlogic.gdx." + it + ";")
                .collect(joining("\n"));
    }

    private static String packageOf(String type) {
        return switch (type) {
            case "Steerable" -> "ai.steer.";
            case "RadiusProximity" -> "ai.steer.proximities.";
            case "RaycastCollisionDetector" -> "ai.utils.";
            default -> type.endsWith("Configuration") ? "ai.steer.utils.rays." : "ai.steer.behaviors.";
        };
    }

    private String each(Function<Member, String> line) {
        return spec.members().stream().map(line).collect(joining("\n"));
    }

    private String eachInput(String between, Function<GdxBehaviourInput, String> text) {
        return inputs.stream().map(text).collect(joining(between));
    }

    static String literal(float value) {
        return SourceLiterals.digits(value) + "f";
    }
}
