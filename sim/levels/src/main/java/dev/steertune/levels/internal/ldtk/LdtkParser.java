package dev.steertune.levels.internal.ldtk;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.steertune.levels.internal.ldtk.LdtkJson.Identifier;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a project's files. It binds as it streams, because a project has more tiles than a document may have values. */
final class LdtkParser {
    private static final int MAX_MEGABYTES = 64;
    private static final int MAX_OBJECTS = 1_000_000;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.SKIP, Nulls.FAIL))
            .addModule(new SimpleModule().addDeserializer(Identifier.class, new IdentifierDeserializer()))
            .build();

    private final Path project;
    private long characters;
    private long objects;

    LdtkParser(Path project) {
        this.project = project;
    }

    <T> T parse(Path file, Class<T> type) {
        String text = TextFiles.read(file);
        characters += text.length();
        objects += text.chars().filter(c -> c == '{').count();
        if (characters > MAX_MEGABYTES << 20 || objects > MAX_OBJECTS) {
            throw SolidShapes.tooLarge(
                    project,
                    "the project and its levels are over " + MAX_MEGABYTES + " MB or " + MAX_OBJECTS
                            + " tiles and other objects");
        }
        try (JsonParser json = new TrimmedKeys(MAPPER.createParser(text))) {
            try {
                if (json.nextToken() != JsonToken.START_OBJECT) {
                    throw error(file, 1, "this holds no JSON object");
                }
                return MAPPER.readValue(json, type);
            } catch (JsonProcessingException e) {
                TextFiles.refuseFence(text, file.toString());
                throw error(file, json.currentLocation().getLineNr(), explain(e));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputException error(Path file, int line, String problem) {
        return new InputException(file + ":" + line + ": " + problem + "; save the project from LDtk again");
    }

    private static String explain(JsonProcessingException e) {
        if (e instanceof MismatchedInputException mismatch) {
            return mismatch.getPath().stream()
                    .map(step -> step.getFieldName())
                    .filter(Objects::nonNull)
                    .reduce((outer, inner) -> inner)
                    .map(key -> "'" + NameMatcher.abridged(key) + "' holds the wrong kind of value")
                    .orElse("a second document starts here");
        }
        return "this is not LDtk's JSON ("
                + e.getOriginalMessage()
                        .replaceAll("(?s) ?\\([^(]*\\[Source.*|, from `.*?`|: enable `.*", "")
                        .replaceAll("\\p{Cc}", " ")
                + ")";
    }

    private static final class IdentifierDeserializer extends JsonDeserializer<Identifier> {
        @Override
        public Identifier deserialize(JsonParser json, DeserializationContext context) throws IOException {
            int line = json.currentTokenLocation().getLineNr();
            return new Identifier(
                    NameMatcher.abridged(context.readValue(json, String.class).strip()), line);
        }
    }

    private static final class TrimmedKeys extends JsonParserDelegate {
        TrimmedKeys(JsonParser json) {
            super(json);
        }

        @Override
        public @Nullable String currentName() throws IOException {
            String name = super.currentName();
            return name == null ? null : name.strip();
        }
    }
}
