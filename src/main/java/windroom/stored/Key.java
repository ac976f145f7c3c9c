package windroom.stored;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Its key, where that is not its name. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** For a component that is never stored, and so always has its usual value. */
    String NONE = "";

    String value();

    /** Whether the keys of a map keep their order. Otherwise they are sorted. */
    boolean ordered() default false;
}
