package windroom.io.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.grid.Network;
import windroom.grid.Request;
import windroom.io.open.Content;
import windroom.testing.Feeders;

class RegisterReaderTest {
    private static final Network NETWORK = Feeders.of(new Random(1), 3, true);
    private static final String HEADER = "Reference,Applicant,Site,MW,Technology,Date,Status\n";
    private static final List<Request> EXPECTED = List.of(
            new Request(
                    "A-1",
                    "Süd, Ltd",
                    "4",
                    2.5,
                    Request.Technology.WIND,
                    LocalDate.of(2026, 1, 13),
                    Request.Status.ACCEPTED,
                    0,
                    0,
                    Request.Assets.NONE,
                    0,
                    "",
                    null),
            new Request(
                    "A-2",
                    "North",
                    "7",
                    12,
                    Request.Technology.SOLAR,
                    LocalDate.of(2026, 2, 3),
                    Request.Status.OPEN,
                    0,
                    0,
                    Request.Assets.NONE,
                    0,
                    "",
                    null));

    @TempDir
    Path folder;

    private RegisterReader.Read read(String text) throws IOException {
        return RegisterReader.read(
                Files.write(
                        folder.resolve("register.csv"),
                        text.getBytes(Charset.forName(text.contains(";") ? "windows-1252" : "UTF-8"))),
                NETWORK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "A-1,\"Süd, Ltd\",4,2.5,wind,2026-01-13,accepted\nA-2,North,7,12,solar,2026-02-03,open\n",
                "Anschlussanfragen 2026;;\n\nAktenzeichen;Antragsteller;Netzanschlusspunkt;Leistung [kW];Technologie;Eingangsdatum;Stand\nA-1;Süd, Ltd;place e;2.500,0;Windpark;13.01.2026;angenommen\n;;;\nA-2;North;PLACE H;12.000;PV;03.02.2026;offen\n",
                "STATUS\tCapacity (MW)\tRef no.\tCustomer\tConnection point\tType\tApplication date\nContracted\t2,5\tA-1\tSüd, Ltd\t4\tOnshore wind\t1/13/2026\n\t12 MW\tA-2\tNorth\t7.0\tSolar PV\t2/3/2026\n",
                "Request ID;Developer;Bus;Power;Tech;Received;Status\r\nA-1;Süd, Ltd;4;2,5 MW;WIND;13 Jan 2026;Accepted\r\nA-2;North;7;12000 kW;Photovoltaic;3 Feb 2026;Pending\r\n"
            })
    void aRegisterAsPeopleKeepOneReadsAsACleanOneDoes(String text) throws IOException {
        assertThat(read(text)).isEqualTo(new RegisterReader.Read(EXPECTED, List.of()));
        assertThat(Content.of(folder.resolve("register.csv"))).isEqualTo(Content.REGISTER);
    }

    @Test
    void theManualsHeadingForTheOwnLineIsRead() throws IOException {
        assertThat(read("Site,Power,Own line\n5,2,3.5\n").requests())
                .extracting(Request::lengthKm)
                .containsExactly(3.5);
    }

    @Test
    void aWorkbookReadsTheSame() throws IOException {
        Path file = folder.resolve("register.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0")) {
            var sheet = book.newWorksheet("Queue");
            sheet.value(0, 0, "Our register");
            List<String> headings = List.of(HEADER.strip().split(",", -1));
            headings.forEach(heading -> sheet.value(2, headings.indexOf(heading), heading));
            for (Request request : EXPECTED) {
                int row = 3 + EXPECTED.indexOf(request);
                sheet.value(row, 0, request.id());
                sheet.value(row, 1, request.applicant());
                sheet.value(row, 2, Integer.valueOf(request.site()));
                sheet.value(row, 3, request.mw());
                sheet.value(row, 4, request.technology().key());
                sheet.value(row, 5, request.date());
                sheet.style(row, 5).format("dd.mm.yyyy").set();
                sheet.value(row, 6, request.status().key());
            }
        }
        assertThat(RegisterReader.read(file, NETWORK).requests()).isEqualTo(EXPECTED);
    }

    @Test
    void eachBadRowIsNamedAndTheOthersAreKept() throws IOException {
        RegisterReader.Read read = read(
                HEADER
                        + "A,,4,1,wind,,\nB,,Nowhere,1,wind,,\nC,,4,much,wind,,\nD,,4,1,wind and solar,,\nE,,4,1,wind,31.02.2026,\nF,,4,1,wind,,not accepted\nA,,5,1,wind,,\nG,,4,-1,wind,,\nH,,4,\"1,250\",wind,,\nI,,5,2,battery,,\n");
        assertThat(read.requests()).extracting(Request::id).containsExactly("A", "I");
        assertThat(read.warnings())
                .hasSize(8)
                .first()
                .asString()
                .isEqualTo(
                        "register.csv, line 3 (B) is left out: the network has no bus with the id or name \"Nowhere\".");
        assertThat(String.join("\n", read.warnings()))
                .contains(
                        "\"much\"",
                        "\"wind and solar\"",
                        "is no date",
                        "\"not accepted\"",
                        "that of line 2",
                        "decimals or thousands");
    }

    @Test
    void whatIsAssumedIsSaid() throws IOException {
        assertThat(String.join(
                        "\n", read("Site,Size,Date,Notes\n4,1,02/03/2026,x\n").warnings()))
                .contains("taken to be for wind", "read as MW", "day first", "\"Notes\"");
        assertThatThrownBy(() -> read("a,b\n1,2\n"))
                .hasMessageContaining("register.csv")
                .hasMessageContaining("needs a header");
    }
}
