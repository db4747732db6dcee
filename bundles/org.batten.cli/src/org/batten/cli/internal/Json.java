package org.batten.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/** A JSON object to print. Values are text, numbers, points, boxes, optionals, maps, lists, streams and objects. */
final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    Json with(String name, Object value) {
        members.put(name, value);
        return this;
    }

    void print(PrintWriter out) {
        JsonFactory factory = new JsonFactoryBuilder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            write(this, json);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.println();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Json object) {
            write(object.members, json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            write(list.stream(), json);
        } else if (value instanceof Stream<?> stream) {
            json.writeStartArray();
            for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
                write(items.next(), json);
            }
            json.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent() ? optional.get() : null, json);
        } else if (value instanceof Vector3 point) {
            write(List.of(point.x(), point.y(), point.z()), json);
        } else if (value instanceof Box box) {
            write(box.isEmpty() ? null : new Json().with("min", box.min()).with("max", box.max()), json);
        } else {
            json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
        }
    }
}
