package windroom.stored;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What it is where a file leaves it out, as a saved one does. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Usual {
    /** A number, or the name of a constant of its type. Without one it is zero, false or empty. */
    String value() default "";

    /** Saved all the same, so that a later version's other default changes no project. */
    boolean saved() default false;
}
