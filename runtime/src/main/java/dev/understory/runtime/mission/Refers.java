package dev.understory.runtime.mission;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a task's or a component's text, or list of texts, as ids of entities. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Refers {
    Role value();

    /** Whether it may name none. */
    boolean optional() default false;
}
