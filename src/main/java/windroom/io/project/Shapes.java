package windroom.io.project;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.engine.Study;
import windroom.geo.Place;
import windroom.geo.Xy;
import windroom.grid.equipment.Rating;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.table.ResultJson;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rules;
import windroom.project.NamedStudy;
import windroom.project.Position;
import windroom.resource.Hourly;
import windroom.result.Value;
import windroom.setting.Settings;
import windroom.stored.Usual;
import windroom.text.Keyed;
import windroom.text.Words;

/** The stored shape of each type. */
final class Shapes {
    static final Shape<String> TEXT = Shape.of(Stored::text, TextNode::valueOf, any -> Shape.ofType("string"));
    static final Shape<Double> NUMBER = Shape.of(Stored::number, ResultJson::number, any -> Shape.ofType("number"));
    static final Shape<Integer> WHOLE = Shape.of(Stored::whole, IntNode::valueOf, any -> Shape.ofType("integer"));
    static final Shape<Boolean> FLAG = Shape.of(Stored::flag, BooleanNode::valueOf, any -> Shape.ofType("boolean"));
    static final Shapes FOR_FILES = new Shapes();
    static final Shapes FOR_HASHING = new Shapes();

    /** A branch has one rating or the other. */
    private record StoredRating(
            @Usual double ratingMva,
            @Nullable Double ratingA,
            @Usual double winterRating,
            @Usual double postFaultRating,
            @Usual boolean ratingAsCurrent) {}

    private final Map<Type, Shape<?>> known = new ConcurrentHashMap<>(Map.of(
            String.class,
            TEXT,
            double.class,
            NUMBER,
            Double.class,
            NUMBER,
            int.class,
            WHOLE,
            Integer.class,
            WHOLE,
            boolean.class,
            FLAG));

    private Shapes() {}

    boolean isForHashing() {
        return equals(FOR_HASHING);
    }

    @SuppressWarnings("unchecked") // It is made for this type.
    <T> Shape<T> of(Class<T> type) {
        return (Shape<T>) of(type, false);
    }

    @SuppressWarnings("unchecked")
    JsonNode write(Record value) {
        return of((Class<Record>) value.getClass()).write(value);
    }

    @SuppressWarnings("unchecked") // Callers give it only values of this type.
    Shape<Object> of(Type type, boolean ordered) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Shape<Object> item = of(arguments[arguments.length - 1], false);
            return (Shape<Object>)
                    (generic.getRawType() == Map.class
                            ? item.map(ordered)
                            : generic.getRawType() == Set.class
                                    ? item.list()
                                            .as(
                                                    Set::copyOf,
                                                    set -> set.stream().sorted().toList())
                                    : arguments[0] == Place.class
                                            ? points(Place::new, Place::xy)
                                            : arguments[0] == Xy.class ? points(Xy::new, point -> point) : item.list());
        }
        if (!known.containsKey(type)) {
            known.put(type, made((Class<?>) type));
        }
        return (Shape<Object>) requireNonNull(known.get(type));
    }

    private Shape<?> made(Class<?> type) {
        Map<Class<?>, Supplier<Shape<?>>> special = Map.ofEntries(
                entry(LocalDate.class, () -> TEXT.as(Shapes::date, LocalDate::toString)),
                entry(Place.class, () -> point(Place::new, Place::xy)),
                entry(Xy.class, () -> point(Xy::new, point -> point)),
                entry(Position.class, () -> point(Position::new, at -> new Xy(at.x(), at.y()))),
                entry(
                        Rating.class,
                        () -> of(StoredRating.class)
                                .as(
                                        stored -> new Rating(
                                                Objects.requireNonNullElse(stored.ratingA, stored.ratingMva),
                                                stored.ratingA != null,
                                                stored.winterRating,
                                                stored.postFaultRating,
                                                stored.ratingAsCurrent),
                                        rating -> new StoredRating(
                                                rating.inAmperes() ? 0 : rating.value(),
                                                rating.inAmperes() ? (Double) rating.value() : null,
                                                rating.winter(),
                                                rating.postFault(),
                                                rating.asCurrent()))),
                entry(Hourly.class, () -> HourlyShape.in(this)),
                entry(Value.class, () -> ValueShape.in(this)),
                entry(
                        Rules.class,
                        () -> new SettingsShape(Rules.USUAL.values(), Rules.USUAL.values(), this)
                                .as(Rules::new, Rules::values)),
                entry(
                        Overrides.class,
                        () -> defined(
                                Overrides.class,
                                new SettingsShape(Rules.USUAL.values(), Settings.NONE, this)
                                        .as(Overrides::new, Overrides::values))),
                entry(Study.class, () -> new StudyShape(this)),
                entry(NamedStudy.class, () -> StudyShape.named(this)));
        return special.getOrDefault(
                        type,
                        () -> type.isEnum()
                                ? choice((Keyed[]) type.getEnumConstants())
                                : type.isSealed() ? new SealedShape(type, this) : new RecordShape<>(type, this))
                .get();
    }

    private static <T> Shape<T> defined(Class<T> type, Shape<T> shape) {
        return Shape.of(
                shape::read,
                shape::write,
                definitions -> Shape.defined(type, definitions, () -> shape.schema(definitions)));
    }

    private static Shape<Keyed> choice(Keyed[] choices) {
        return Shape.of(
                in -> Keyed.find(choices, in.text())
                        .orElseThrow(() ->
                                in.fault("must be one of " + Keyed.keys(choices) + ", not " + Words.quoted(in.text()))),
                choice -> TextNode.valueOf(choice.key()),
                any -> Shape.object()
                        .set(
                                "enum",
                                TEXT.list()
                                        .write(Stream.of(choices)
                                                .map(Keyed::key)
                                                .toList())));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException failure) {
            throw new BadInput("", "must be a date such as 2026-01-31");
        }
    }

    /** As x, y, x, y and so on. */
    private static <P> Shape<List<P>> points(BiFunction<Double, Double, P> maker, Function<P, Xy> xy) {
        return NUMBER.list()
                .as(
                        figures -> {
                            Require.that(
                                    !figures.isEmpty() && figures.size() % 2 == 0, "", "must hold pairs of x and y");
                            return IntStream.range(0, figures.size() / 2)
                                    .mapToObj(at -> maker.apply(figures.get(2 * at), figures.get(2 * at + 1)))
                                    .toList();
                        },
                        points -> points.stream()
                                .map(xy)
                                .flatMap(point -> Stream.of(point.x(), point.y()))
                                .toList());
    }

    private static <P> Shape<P> point(BiFunction<Double, Double, P> maker, Function<P, Xy> xy) {
        return NUMBER.list()
                .as(
                        figures -> {
                            Require.that(figures.size() == 2, "", "must be a pair [x, y]");
                            return maker.apply(figures.get(0), figures.get(1));
                        },
                        point -> List.of(xy.apply(point).x(), xy.apply(point).y()));
    }
}
