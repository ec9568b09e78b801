package dev.understory.editor.operations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The fields of an operation's reply, for the reference. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Replies {
    String value();
}
