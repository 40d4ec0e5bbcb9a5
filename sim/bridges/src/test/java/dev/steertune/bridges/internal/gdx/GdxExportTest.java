package dev.steertune.bridges.internal.gdx;

import static dev.steertune.bridges.internal.gdx.Fixtures.ENGINE;
import static dev.steertune.bridges.internal.gdx.Fixtures.crossing;
import static dev.steertune.bridges.internal.gdx.Fixtures.parameters;
import static dev.steertune.bridges.internal.gdx.Fixtures.steeringFactory;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.ai.GdxAI;
import com.badlogic.gdx.ai.steer.SteeringBehavior;
import com.badlogic.gdx.math.Vector2;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.bridges.spi.GdxExport;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.steering.Body;
import dev.steertune.steering.Perception;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GdxExportTest {
    private static final String AVOIDER = """
            {type: raycast-obstacle-avoidance, priority: 1, distanceFromBoundary: 1}, {type: collision-avoidance, weight: 0.3, priority: 2},
            {type: separation, priority: 2}, {type: arrive, weight: 1.5, priority: 2}""";

    @TempDir
    Path folder;

    /** In the example's own loop, with its own rays and absolute positions, on an untouched copy of gdx-ai. */
    @ParameterizedTest
    @ValueSource(strings = {"blend", "priority"})
    void followsTheSimulatorsPath(String combiner) throws Exception {
        List<float[]> rocks =
                List.of(new float[] {3, 0.5f, 0.4f}, new float[] {6, -0.9f, 0.5f}, new float[] {8, 0.8f, 0.3f});
        String obstacles = rocks.stream()
                .map(it -> "{type: circle, center: [%s, %s], radius: %s}".formatted(it[0], it[1], it[2]))
                .collect(joining(","));
        Node parameters = parameters(combiner, AVOIDER);
        List<double[]> simulated = Fixtures.path(crossing(obstacles), steeringFactory(parameters));
        assertThat(simulated).anyMatch(at -> Math.abs(at[1]) > 0.15).last().matches(at -> at[0] > 9.4);

        compile(GdxExport.files(parameters, "run", ""));
        try (URLClassLoader game =
                new URLClassLoader(new URL[] {folder.toUri().toURL(), jar(GdxAI.class), jar(Vector2.class)}, null)) {
            Class<?> vector = game.loadClass(Vector2.class.getName());
            Object start = vector.getConstructor().newInstance();
            Object goal = vector.getConstructor(float.class, float.class).newInstance(10, 0);
            List<?> played = (List<?>) game.loadClass("Example")
                    .getMethod("play", vector, vector, List.class, int.class)
                    .invoke(null, start, goal, rocks, simulated.size());
            for (int i = 0; i < simulated.size(); i++) {
                double x =
                        vector.getField("x").getFloat(played.get(i)) - simulated.get(i)[0];
                double y =
                        vector.getField("y").getFloat(played.get(i)) - simulated.get(i)[1];
                assertThat(Math.hypot(x, y)).isLessThan(1e-3);
            }
        }
    }

    /** Small weights keep the blend's limit from hiding a behaviour. */
    @Test
    @SuppressWarnings("unchecked")
    void everyBehaviourGivesTheSimulatorsBits() throws Exception {
        Random random = new Random(1);
        List<String> behaviours = new ArrayList<>();
        GdxBehaviourTypes.ALL.forEach(type -> behaviours.add(withRandomValues(type, "whiskers", random)));
        behaviours.add(withRandomValues(GdxRaycastAvoidance.TYPE, "parallel", random));
        behaviours.add(withRandomValues(GdxRaycastAvoidance.TYPE, "single", random));
        Node parameters = parameters("blend", String.join(",", behaviours));
        compile(GdxExport.files(parameters, "run", "my.game"));

        Body body = new Body(0.25, 2, 6);
        GdxControllerSpec spec = GdxControllerSpec.of(ENGINE.read(parameters).controllerOf("default"), body);
        AgentSteering simulated = GdxSteering.of(spec, new GdxPerception(body), new GdxGlobals(0.05, 1));
        try (URLClassLoader game = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> tuned = game.loadClass("my.game.TunedSteering");
            GdxPerception in = new GdxPerception(body);
            Object made = tuned.getConstructors()[0].newInstance(
                    in.owner, in.target, in.threat, in.leader, in.bodies, in.cover, in.flock, in);
            var steering =
                    (SteeringBehavior<Vector2>) tuned.getField("steering").get(made);
            AgentSteering exported = new GdxSteering(spec, in, new GdxGlobals(0.05, 1), steering, List.of());
            for (int step = 0; step < 300; step++) {
                Perception seen = randomPerception(random);
                assertThat(decision(exported, seen))
                        .isEqualTo(decision(simulated, seen))
                        .doesNotContain(0f);
            }
        }
    }

    @Test
    void anyNamesCompileAndTheExampleReachesItsGoal() throws Exception {
        String name = "a \"b\" */ \\u000a\nc ${class} é";
        String controller = ": {combiner: blend, behaviours: [" + AVOIDER + ", evade]}";
        Node parameters = parameters(
                "{" + TextNode.valueOf(name) + controller + ", '*/'" + controller + ", default" + controller + "}");
        Map<String, String> files = GdxExport.files(parameters, name, "");
        assertThat(files)
                .containsOnlyKeys(
                        "TunedABU000aCClassSteering.java", "TunedSteering.java", "TunedSteering2.java", "Example.java");
        compile(files);
        try (URLClassLoader game = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(game.loadClass("TunedSteering").getField("RUN").get(null))
                    .isEqualTo(name);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process example = new ProcessBuilder(java, "-cp", classPath() + File.pathSeparator + folder, "Example").start();
        assertThat(example.inputReader().readLine()).startsWith("Reached the goal");
    }

    @Test
    void refusesValuesTunedOnAnotherEngine() {
        assertThatThrownBy(() -> GdxExport.files(Fixtures.yaml("{engine: builtin}"), "run", ""))
                .hasMessageContaining("engine: gdx-ai");
    }

    private static String withRandomValues(GdxBehaviourType type, String rays, Random random) {
        return type.parameters().stream()
                .map(it -> it.name() + ": "
                        + (it.choices().isEmpty() ? it.min() + random.nextDouble() * (it.max() - it.min()) : rays))
                .collect(joining(", ", "{weight: " + 0.1 * random.nextDouble() + ", type: " + type.name() + ", ", "}"));
    }

    private static Perception randomPerception(Random random) {
        Perception seen = new Perception();
        seen.velocity().set(signed(random), signed(random));
        List.of(seen.target(), seen.threat(), seen.leader())
                .forEach(it -> it.set(signed(random), signed(random), signed(random), signed(random)));
        List.of(seen.obstacles(), seen.neighbours(), seen.strangers())
                .forEach(it -> it.add(signed(random), signed(random), 0.3f, signed(random), signed(random)));
        seen.walls().add(signed(random), signed(random), signed(random), signed(random));
        return seen;
    }

    private static float signed(Random random) {
        return 4 * random.nextFloat() - 2;
    }

    private static List<Float> decision(AgentSteering steering, Perception seen) {
        var acceleration = new dev.steertune.steering.Vector2();
        steering.steer(seen, acceleration);
        return List.of(acceleration.x, acceleration.y);
    }

    private void compile(Map<String, String> files) throws Exception {
        List<String> words = new ArrayList<>(List.of(
                "--release", "8", "-encoding", "ascii", "-proc:none", "-cp", classPath(), "-d", folder.toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            words.add(Files.writeString(folder.resolve(file.getKey()), file.getValue())
                    .toString());
        }
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, complaints, words.toArray(String[]::new));
        assertThat(exit).as("%s", complaints).isZero();
    }

    private static String classPath() throws Exception {
        return Path.of(jar(GdxAI.class).toURI())
                + File.pathSeparator
                + Path.of(jar(Vector2.class).toURI());
    }

    private static URL jar(Class<?> inside) {
        return inside.getProtectionDomain().getCodeSource().getLocation();
    }
}
