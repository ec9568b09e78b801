package dev.understory.runtime.kind;

import dev.understory.runtime.world.WorldPoint;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;

/** What a field's value is. */
public enum Form {
    TEXT,
    TEXTS,
    NUMBER,
    WHOLE,
    FLAG,
    CHOICE,
    POINT,
    POINTS,
    NUMBERS,
    COLOUR,
    FILE,
    JSON,
    /** Of a type that only the record's own reader can supply. */
    OTHER;

    static Form of(Class<?> type, Type generic) {
        if (type == List.class) {
            Type item = generic instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : Object.class;
            return item.equals(String.class) ? TEXTS : item.equals(WorldPoint.class) ? POINTS : OTHER;
        }
        if (type.isEnum()) {
            return CHOICE;
        }
        return switch (type.getName()) {
            case "java.lang.String" -> TEXT;
            case "double", "java.lang.Double" -> NUMBER;
            case "int", "long", "java.lang.Integer", "java.lang.Long" -> WHOLE;
            case "boolean", "java.lang.Boolean" -> FLAG;
            case "[D" -> NUMBERS;
            case "dev.understory.runtime.world.WorldPoint" -> POINT;
            case "org.joml.Vector3dc" -> COLOUR;
            case "java.nio.file.Path" -> FILE;
            case "com.fasterxml.jackson.databind.JsonNode" -> JSON;
            default -> OTHER;
        };
    }
}
