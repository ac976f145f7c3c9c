package windroom.ui.wind;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import windroom.engine.NetworkStudy;
import windroom.engine.StudyInputs;
import windroom.io.turbine.CurveFile;
import windroom.io.turbine.PowerUnit;
import windroom.io.turbine.RawCurve;
import windroom.operation.rules.Rules;
import windroom.report.wind.YieldSummary;
import windroom.resource.Turbine;
import windroom.resource.TurbineLibrary;
import windroom.text.Numbers;
import windroom.ui.session.Catalogue;
import windroom.ui.session.Document;
import windroom.ui.session.FileKind;
import windroom.ui.session.Form;
import windroom.ui.session.Input;
import windroom.ui.session.Services;

/** The turbine catalogue. */
public final class TurbinesViewModel {
    final Catalogue catalogue;

    private final Document document;
    private final Services services;
    private final TurbineForm fields = new TurbineForm();

    public TurbinesViewModel(Document document, Services services) {
        this.document = document;
        this.services = services;
        catalogue = new Catalogue(services);
        fields.form.onChange(gesture -> turbine()
                .ifPresent(old -> document.edit(
                        List.of(gesture, catalogue.chosen.get()),
                        project -> project.withTurbine(old.name(), fields.read()))));
        catalogue.chosen.addListener((property, before, now) -> refresh());
        document.watch(this::refresh);
    }

    /** Yields are shown with the losses of the planning rules, or of the chosen study if it overrides them. */
    static double lossPercent(Document document) {
        StudyInputs inputs = document.project().inputs();
        Rules rules = document.study(NetworkStudy.class)
                .map(study -> study.ruled(inputs))
                .orElse(inputs)
                .rules();
        return Numbers.tidy(100 - 100 * rules.yieldShare() * (1 - rules.farmLossShare()));
    }

    private Optional<Turbine> turbine() {
        return document.project().inputs().turbines().stream()
                .skip(catalogue.chosen.get())
                .findFirst();
    }

    private void refresh() {
        StudyInputs inputs = document.project().inputs();
        double lossPercent = lossPercent(document);
        catalogue.list(inputs.turbines().stream()
                .map(type -> new Catalogue.Item(
                        type.name(),
                        Numbers.brief(type.ratedMw()) + " MW, hub at " + Numbers.brief(type.hubHeightM()) + " m"))
                .toList());
        turbine()
                .filter(type -> catalogue.summarise(
                        List.of(type, inputs.turbines(), inputs.windSites(), inputs.currency(), lossPercent),
                        () -> YieldSummary.ofTurbine(type, inputs.turbines(), inputs.windSites(), lossPercent)))
                .ifPresent(type -> fields.form.load(() -> fields.show(type, inputs.currency())));
        catalogue.form.set(turbine().map(type -> fields.form));
    }

    void duplicate() {
        add(List.of(turbine().orElse(TurbineLibrary.ALL.get(0))));
    }

    void addFromLibrary() {
        var form = new Form().explainedIn("turbines.md#add-turbine-types").section("", Form.Look.ROWS);
        Input.Picks picks = form.picks("library-types", "Types", "All " + TurbineLibrary.ALL.size());
        picks.show(TurbineLibrary.ALL.stream().map(Turbine::name).toList(), List.of());
        form.hint("They come at Windroom's default costs.");
        if (services.prompts().fillIn("Add from the library", "Add", form)) {
            add(TurbineLibrary.ALL.stream()
                    .filter(type ->
                            picks.value.get().isEmpty() || picks.value.get().contains(type.name()))
                    .toList());
        }
    }

    private void add(List<Turbine> types) {
        document.edit(project -> project.plusTurbines(types));
        catalogue.chosen.set(catalogue.items.size() - types.size());
    }

    void delete() {
        turbine().ifPresent(type -> document.edit(project -> project.withTurbine(type.name(), null)));
    }

    public void chooseAndImport() {
        services.files().toOpen(FileKind.POWER_CURVE).ifPresent(this::startImport);
    }

    public void startImport(Path file) {
        services.jobs().start("Reading " + file.getFileName(), progress -> CurveFile.read(file), this::ask);
    }

    /** A curve's file holds no costs and seldom a hub height, so those are asked for. */
    private void ask(CurveFile found) {

        String perMw = document.project().inputs().currency() + "/MW";
        var form = new Form().explainedIn("turbines.md#add-turbine-types").section("", Form.Look.ROWS);
        Input.Picks picks = form.picks(
                "curve-types",
                "Types",
                found.curves().size() == 1
                        ? found.curves().get(0).name()
                        : "All " + found.curves().size());
        picks.show(found.curves().stream().map(RawCurve::name).toList(), List.of());
        Input.Choice<PowerUnit> unit =
                form.choice("curve-unit", "Power is in", List.of(PowerUnit.values()), choice -> choice.label);
        unit.value.set(found.unit());
        Input.Typed rated = form.number("curve-rated", "Rated power", "MW");
        rated.shown.bind(unit.value.isEqualTo(PowerUnit.SHARE));
        Input.Typed hub = form.number("curve-hub", "Hub height", "m");
        hub.set(found.hubHeightOrUsualM());
        form.hint(Double.isNaN(found.hubHeightM()) ? "Not in the file." : "As the file suggests.");
        Input.Typed capital = form.number("curve-capital", "Capital cost", perMw);
        capital.set(Turbine.USUAL_CAPITAL_PER_MW);
        form.hint("Not in the file: this and the upkeep are Windroom's defaults.");
        Input.Typed upkeep = form.number("curve-upkeep", "Yearly upkeep", perMw);
        upkeep.set(Turbine.USUAL_UPKEEP_PER_MW_YEAR);
        form.remarks().addAll(found.notes());
        Supplier<List<Turbine>> types = () -> found.curves().stream()
                .filter(raw -> picks.value.get().isEmpty() || picks.value.get().contains(raw.name()))
                .map(raw -> CurveFile.turbine(
                        raw,
                        unit.value.get(),
                        rated.shown.get() ? rated.number() : 0,
                        hub.number(),
                        capital.number(),
                        upkeep.number()))
                .toList();
        form.onChange(gesture -> requireNonNull(types.get()));
        form.check();
        if (services.prompts().fillIn("Import power curves", "Import", form)) {
            add(types.get());
        }
    }
}
