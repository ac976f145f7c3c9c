package windroom.io.project;

import windroom.project.ImportReport;

/** The stored shape of an import report. */
final class ImportShape {
    private ImportShape() {}

    static Entry write(ImportReport report) {
        return new Entry()
                .put("file", report.file())
                .put("format", report.format())
                .objects(
                        "remarks",
                        report.remarks(),
                        remark -> new Entry().put("weight", remark.weight()).put("text", remark.text()));
    }

    static ImportReport read(Stored in) {
        return new ImportReport(
                in.text("file"),
                in.text("format"),
                in.objects(
                        "remarks",
                        remark -> new ImportReport.Remark(
                                remark.choice("weight", ImportReport.Weight.values()), remark.text("text"))));
    }
}
