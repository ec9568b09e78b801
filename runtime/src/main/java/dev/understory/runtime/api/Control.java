package dev.understory.runtime.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How a form shows a field, where its name and its {@link Limits} would not do. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Control {
    /** Its label. */
    String value() default "";

    /** Where its slider starts. Any value within its limits can still be typed. A slider that starts above 0 is logarithmic. */
    double from() default Double.NaN;

    /** Where its slider ends. */
    double to() default Double.NaN;
}
