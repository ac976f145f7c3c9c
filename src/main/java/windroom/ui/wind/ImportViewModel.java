package windroom.ui.wind;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.io.series.Guess;
import windroom.io.series.SeriesReader;
import windroom.project.Project;
import windroom.resource.Hourly;
import windroom.resource.Profile;
import windroom.resource.Shear;
import windroom.resource.WindSite;
import windroom.text.Words;
import windroom.ui.session.Document;
import windroom.ui.session.Form;
import windroom.ui.session.Input;
import windroom.ui.session.Job;
import windroom.ui.session.Services;

/** A series file on its way into the project. Every answer reads it afresh, in the background. */
final class ImportViewModel {
    /** Where a new wind site is put to use. */
    enum Use {
        EVERYWHERE("All buses without a site"),
        CANDIDATES("The plan's candidates"),
        NOWHERE("No bus yet");

        final String label;

        Use(String label) {
            this.label = label;
        }
    }

    final Path file;
    final GuessForm guessForm = new GuessForm(this::answer);
    final Form siteForm = new Form()
            .explainedIn("wind.md#add-the-series-to-the-project", "wind.md#wind-sites")
            .section("In the project", Form.Look.ROWS);
    final ObjectProperty<Optional<SeriesImport>> state = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty reading = new SimpleBooleanProperty();
    /** Why it cannot be added as it stands; or empty. */
    final StringProperty obstacle = new SimpleStringProperty("");

    private final Input.Typed name = siteForm.text("import-name", "Name");
    private final Input.Choice<Use> use =
            siteForm.choice("import-use", "Use at", List.of(Use.values()), choice -> choice.label);
    private final ShearFields shear = new ShearFields(siteForm, "import");
    private final Input.Tick leaveOut = siteForm.tick("leave-out", "Leave out stuck or iced rows");
    private final Document document;
    private final Services services;
    private final Consumer<Optional<String>> onEnd;
    private final Map<Guess, String> answers = new EnumMap<>(Guess.class);
    /** What the file last said of shear and air. While that stays, so does whatever the user typed over it. */
    private List<Object> measured = List.of();

    private @Nullable Job<SeriesImport> job;

    /** The last argument hears of the end, with the name of what was added. */
    ImportViewModel(Path file, Document document, Services services, Consumer<Optional<String>> onEnd) {
        this.file = file;
        this.document = document;
        this.services = services;
        this.onEnd = onEnd;
        name.text.set(document.project().unusedDataName(SourceFiles.stem(file)));
        use.value.set(
                document.project().inputs().windSites().stream().allMatch(WindSite.PLACEHOLDER::equals)
                        ? Use.EVERYWHERE
                        : Use.NOWHERE);
        shear.show(Shear.OPEN_LAND, WindSite.STANDARD_AIR_KG_M3);
        leaveOut.shown.set(false);
        siteForm.onChange(gesture -> {
            Require.that(
                    !name.words().isEmpty()
                            && document.project().unusedDataName(name.words()).equals(name.words()),
                    "",
                    "choose a name that the project does not have yet");
            shear.check();
        });
        siteForm.validProperty().addListener((property, before, now) -> judge());
        guessForm.form.validProperty().addListener((property, before, now) -> judge());
        leaveOut.value.addListener((property, before, now) -> read());
        read();
    }

    void answer(Guess guess, String value) {
        answers.keySet().removeIf(guess::outdates);
        if (guess == Guess.HEIGHT) {
            // A typed height describes the column in use, and must not pick another.
            state.get().flatMap(SeriesImport::reading).ifPresent(found -> answers.put(Guess.COLUMN, found.column()));
        }
        answers.put(guess, value);
        read();
    }

    private void read() {
        Optional.ofNullable(job).ifPresent(Job::stop);
        Map<Guess, String> asked = Map.copyOf(answers);
        boolean without = leaveOut.value.get();
        List<WindSite> sites = document.project().inputs().windSites();
        Job<SeriesImport> started = services.jobs()
                .start(
                        "Reading " + file.getFileName(),
                        progress -> SeriesImport.of(file, asked, without, sites, progress),
                        this::show);
        job = started;
        reading.set(true);

        obstacle.set("The file has not been read to its end.");
        started.whenEnded(() -> reading.set(reading.get() && !started.equals(job)));
    }

    private void show(SeriesImport found) {
        guessForm.show(found.guesses(), answers.keySet());
        found.reading().map(SeriesReader.Reading::mast).ifPresent(mast -> {
            Optional<Shear.PowerLaw> fitted = mast.fittedShear();
            OptionalDouble density = mast.airDensityKgM3();
            if (!measured.equals(List.of(fitted, density))) {
                measured = List.of(fitted, density);
                siteForm.load(() -> shear.show(
                        fitted.isPresent() ? fitted.get() : Shear.OPEN_LAND,
                        density.orElse(WindSite.STANDARD_AIR_KG_M3)));
            }
            shear.exponent.hint.set(
                    fitted.isPresent() ? "Fitted to the file's heights." : "Assumed: the file has one height.");
            shear.density.hint.set(
                    density.isPresent() ? "From the file's temperature and pressure." : "Assumed: standard air.");
        });
        use.shown.set(found.climate().isPresent());
        shear.shown.set(found.climate().isPresent());
        leaveOut.shown.set(found.flaggedRows() > 0);
        state.set(Optional.of(found));
        job = null;
        judge();
    }

    private void judge() {
        state.get()
                .filter(found -> job == null)
                .ifPresent(
                        found -> obstacle.set(
                                found.reading().isEmpty()
                                        ? "Correct a guess, so that the file can be read."
                                        : !siteForm.validProperty().get()
                                                        || !guessForm
                                                                .form
                                                                .validProperty()
                                                                .get()
                                                ? "Correct the marked field."
                                                : found.climate().isEmpty()
                                                        ? ""
                                                        : found.climate()
                                                                                .get()
                                                                                .overall()
                                                                                .weibull()
                                                                        == null
                                                                ? "These speeds have no Weibull fit."
                                                                : found.reading()
                                                                                                .get()
                                                                                                .mast()
                                                                                                .heightM()
                                                                                        >= 1
                                                                                && found.reading()
                                                                                                .get()
                                                                                                .mast()
                                                                                                .heightM()
                                                                                        <= 500
                                                                        ? ""
                                                                        : "Enter the height of the measurement, from 1 to 500 m."));
    }

    void add() {
        SeriesImport found = state.get().orElseThrow();
        SeriesReader.Reading read = found.reading().orElseThrow();
        String source = file.getFileName() + ", " + read.column()
                + (leaveOut.value.get() && found.flaggedRows() > 0
                        ? ", without " + Words.count(found.flaggedRows(), "flagged row", "flagged rows")
                        : "");
        services.attempt("Adding the series", () -> {
            document.edit(project -> found.climate()
                    .map(climate -> put(
                            climate.site(
                                    name.words(), source, read.mast().heightM(), shear.shear(), shear.density.number()),
                            project))
                    .orElseGet(() -> project.plusProfile(
                            new Profile(name.words(), source, read.quantity(), Hourly.of(read.series())))));
            onEnd.accept(Optional.of(name.words()));
        });
    }

    private Project put(WindSite site, Project project) {
        List<String> buses = use.value.get() == Use.CANDIDATES ? document.candidates() : List.of();
        return project.plusWindSite(site, use.value.get() == Use.EVERYWHERE).withWindAt(buses, site.name());
    }

    void cancel() {
        Optional.ofNullable(job).ifPresent(Job::stop);
        onEnd.accept(Optional.empty());
    }
}
