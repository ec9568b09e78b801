package dev.understory.runtime.io;

import dev.understory.runtime.api.Internal;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps a record's component out of {@link PlainData#hashedBytesOf}, so that the hashes in older recordings still hold. */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Hashed {
    When value();

    /** When it counts. */
    enum When {
        /** Unless it is null or empty. */
        IF_USED,
        NEVER
    }
}
