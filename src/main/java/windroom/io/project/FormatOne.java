package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import windroom.engine.StudyType;
import windroom.resource.Year;
import windroom.text.Numbers;

/** Brings a file of format 1 to format 2. Each study held its own limits and money, and assumed the rest. Whatever of that differs from the rules that format 2 implies becomes an override. */
final class FormatOne {
    private final JsonNode project;
    private final ObjectNode settings;
    private final ObjectNode overrides;

    private FormatOne(JsonNode project, ObjectNode settings) {
        this.project = project;
        this.settings = settings;
        overrides = settings.get("overrides") instanceof ObjectNode own ? own : settings.putObject("overrides");
    }

    static void migrate(ObjectNode project) {
        project.putObject("rules");
        FormatTwo.forEachStudy(project, (kind, settings) -> new FormatOne(project, settings).migrate(kind));
    }

    private boolean any(String table, Predicate<JsonNode> test) {
        return project.path("network").path(table).valueStream().anyMatch(test);
    }

    private void migrate(StudyType type) {
        switch (type) {
            case MAP -> {
                moveLimits(false);
                if (any("cases", any -> true)
                        && settings.path("operatingPoints").size() == 1
                        && settings.at("/operatingPoints/0") instanceof ObjectNode lone) {
                    lone.put("name", "base");
                }
            }
            case CONNECTION -> {
                moveLimits(true);
                move(settings, "winterFromMonth", "winterToMonth");
                if (any(
                        "generators",
                        unit -> Set.of("wind", "solar")
                                .contains(unit.path("plant").asText()))) {
                    overrides.put("existingPercent", 100);
                }
                // All plants followed the first site's wind, whatever site their bus had.
                JsonNode firstSite = project.at("/windSites/0/name");
                if (project.path("windSiteByBus").valueStream().anyMatch(site -> !site.equals(firstSite))) {
                    settings.putIfAbsent("windSite", firstSite);
                }
            }
            case CAPACITY -> {
                move(settings, "pricePerMwh", "interestPercent", "years", "yieldLossPercent");
                JsonNode loads = settings.path("monthlyLoad");
                if (loads.size() == Year.MONTHS
                        && loads.valueStream()
                                .allMatch(load -> load.isNumber()
                                        && load.doubleValue() == loads.get(0).doubleValue())) {
                    assumeSteadyDemand(settings.remove("monthlyLoad").get(0).doubleValue());
                }
            }
            case HOSTING -> {
                move(settings, "pricePerMwh", "interestPercent", "years", "yieldLossPercent");
                overrides.put("allowancePercent", 0);
                if (settings.path("loadSeries").asText().isEmpty()) {
                    assumeSteadyDemand(1);
                }
            }
            case MARKET -> {
                move(settings, "years");
                overrides.put("maxExportMw", 0);
            }
            default -> move(settings, "interestPercent", "years");
        }
        if (Set.of(StudyType.CAPACITY, StudyType.HOSTING, StudyType.MARKET).contains(type)
                && any("branches", branch -> branch.path("winterRating").doubleValue() > 0)) {
            overrides.put("seasonalRatings", false);
        }
    }

    private void assumeSteadyDemand(double demand) {
        if (Numbers.tidy(100 * demand) != FormatTwo.lightestPercent(project)) {
            overrides.put("steadyDemandPercent", Numbers.tidy(100 * demand));
        }
    }

    private void move(ObjectNode from, String... keys) {
        for (String key : keys) {
            JsonNode value = from.remove(key);
            JsonNode implied = FormatTwo.IMPLIED_RULES.path(key);
            if (value != null
                    && !value.isNull()
                    && !value.equals(implied)
                    && !(value.isNumber() && implied.isNumber() && value.doubleValue() == implied.doubleValue())) {
                overrides.putIfAbsent(key, value);
            }
        }
    }

    private void moveLimits(boolean outagesIfAbsent) {
        settings.set(
                "outages",
                Objects.requireNonNullElse(settings.remove("singleOutages"), BooleanNode.valueOf(outagesIfAbsent)));
        move(settings, "allowancePercent", "voltageStepPercent", "maxExportMw", "outages");
        if (settings.path("faults") instanceof ObjectNode faults) {
            move(faults, "switchgear", "minShortCircuitRatio");
        }
    }
}
