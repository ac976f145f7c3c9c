package windroom.io.project;

import java.util.List;
import java.util.Map;
import java.util.Set;
import windroom.project.ChartWording;
import windroom.project.ReportSettings;
import windroom.text.Keyed;

/** The stored look of a project's reports. */
final class ReportShape {
    private ReportShape() {}

    static Entry write(ReportSettings reports) {
        return new Entry()
                .unlessEmpty("author", reports.author())
                .unlessEmpty("organisation", reports.organisation())
                .unlessEmpty("date", reports.date())
                .unlessEmpty("logoPng", reports.logoPng())
                .texts("leftOut", reports.leftOut().stream().map(Keyed::key).toList())
                .mapIfAny(
                        "wording",
                        reports.wording(),
                        words ->
                                new Entry().put("titles", texts(words.titles())).put("series", texts(words.series())));
    }

    private static Entry texts(Map<String, String> byKey) {
        var out = new Entry();
        byKey.forEach(out::put);
        return out;
    }

    static ReportSettings read(Stored in) {
        return new ReportSettings(
                in.textOrEmpty("author"),
                in.textOrEmpty("organisation"),
                in.textOrEmpty("date"),
                in.textOrEmpty("logoPng"),
                Set.copyOf(in.optional(
                                "leftOut", all -> all.list(section -> section.choice(ReportSettings.Section.values())))
                        .orElse(List.of())),
                in.mapIfAny(
                        "wording",
                        words -> new ChartWording(
                                words.get("titles").map(Stored::text),
                                words.get("series").map(Stored::text))));
    }
}
