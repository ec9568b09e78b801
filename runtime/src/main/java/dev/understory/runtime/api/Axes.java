package dev.understory.runtime.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the parts of a {@code double[]}, which fixes its length. On a {@code Vector3dc} it makes each part a field of its own; without it, that is a colour. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Axes {
    String[] value();
}
