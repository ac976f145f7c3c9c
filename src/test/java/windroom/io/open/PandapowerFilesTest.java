package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static windroom.io.open.ForeignFiles.frame;
import static windroom.io.open.ForeignFiles.loadPu;
import static windroom.io.open.ForeignFiles.pandapowerWith;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.grid.Network;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Rating;
import windroom.testing.Cases;

class PandapowerFilesTest {
    private static final String PLATE =
            "'hv_bus','lv_bus','sn_mva','vn_hv_kv','vn_lv_kv','vk_percent','vkr_percent','tap_side','tap_neutral','tap_pos','tap_step_percent'";

    private static final String TABLED = frame(
                    "trafo",
                    PLATE + ",'tap_dependency_table','id_characteristic_table'",
                    "[2,3,40,110,20,7,0,'hv',0,1,1,true,0]",
                    "0")
            + ","
            + frame(
                    "trafo_characteristic_table",
                    "'id_characteristic','step','voltage_ratio','angle_deg','vk_percent','vkr_percent'",
                    "[0,0,1,0,9,0],[0,1,1.08,0,10,0]",
                    "0,1");
    private static final String BANK = frame(
                    "shunt",
                    "'bus','q_mvar','step','step_dependency_table','id_characteristic_table'",
                    "[4,-1,2,true,0]",
                    "0")
            + ","
            + frame(
                    "shunt_characteristic_table",
                    "'id_characteristic','step','q_mvar','p_mw'",
                    "[0,1,-1,0],[0,2,-7,0]",
                    "0,1");
    private static final String SOLAR =
            frame("sgen", "'bus','p_mw','sn_mva','type','current_source'", "[4,2,3,'PV',true]", "0");
    private static final String MOTOR = frame(
            "motor",
            "'bus','pn_mech_mw','cos_phi','cos_phi_n','efficiency_n_percent','lrc_pu','rx'",
            "[4,1.8,1,0.8,90,5,0.1]",
            "0");

    static final String RICH = pandapowerWith(TABLED, BANK, SOLAR, MOTOR);

    @TempDir
    Path folder;

    private Path file(String text) {
        return Cases.write(folder, "a.json", text);
    }

    private double solved(String... frames) {
        return ForeignFiles.solvedLoadPu(file(pandapowerWith(frames)));
    }

    @Test
    void aTapTableGivesRatioAndImpedance() {
        assertThat(solved(TABLED)).isCloseTo(loadPu(20, 5, 4, 16, 1.08), within(1e-6));
    }

    @Test
    void aSecondTapChangerMultipliesTheFirst() {
        assertThat(solved(frame(
                        "trafo",
                        PLATE + ",'tap2_side','tap2_neutral','tap2_pos','tap2_step_percent'",
                        "[2,3,40,110,20,10,0,'hv',0,2,2.5,'hv',0,-1,2]",
                        "0")))
                .isCloseTo(loadPu(20, 5, 4, 16, 1.05 * 0.98), within(1e-6));
    }

    @Test
    void aShuntTableGivesItsPower() {
        double voltagePu = solved(BANK);
        assertThat(voltagePu).isCloseTo(loadPu(20, 5 - 7 * voltagePu * voltagePu), within(1e-6));
    }

    @Test
    void aTapAtTheStarPointLowersTheInnerWinding() {
        // With no impedance in the tapped arm, its side makes no difference to the ratio.
        String unit = frame(
                "trafo3w",
                "'hv_bus','mv_bus','lv_bus','sn_hv_mva','sn_mv_mva','sn_lv_mva','vn_hv_kv','vn_mv_kv','vn_lv_kv','vk_hv_percent','vk_mv_percent','vk_lv_percent','vkr_hv_percent','vkr_mv_percent','vkr_lv_percent','tap_side','tap_neutral','tap_pos','tap_at_star_point','tap_dependency_table','id_characteristic_table'",
                "[2,3,5,40,40,40,110,20,10,10,16,6,0,0,0,'hv',0,1,true,true,0]",
                "0");
        assertThat(solved(
                        frame("bus", "'vn_kv'", "[110],[110],[20],[20],[10]", "1,2,3,4,5"),
                        frame("trafo", "", "", ""),
                        unit,
                        frame(
                                "trafo_characteristic_table",
                                "'id_characteristic','step','voltage_ratio'",
                                "[0,1,1.03]",
                                "0")))
                .isCloseTo(loadPu(20, 5, 4, 16, 1.03), within(2e-6));
    }

    @Test
    void aGridThatIsOffSetsNoAngle() {
        assertThat(ForeignFiles.network(file(pandapowerWith(
                                frame("ext_grid", "'bus','va_degree','in_service'", "[1,0,true],[1,30,false]", "0,1"))))
                        .buses()
                        .get(0)
                        .startAngleDeg())
                .isZero();
    }

    @Test
    void solarPlantsAndMotorsHaveFaultData() {
        Network network = ForeignFiles.network(file(RICH));
        assertThat(network.generators().get(1).fault())
                .isEqualTo(FaultSource.byCurrent(FaultSource.Technology.CONVERTER, 3, 1.2));
        assertThat(network.loads().get(1).fault())
                .isEqualTo(FaultSource.byCurrent(FaultSource.Technology.ASYNCHRONOUS, 2.5, 5)
                        .withROverX(0.1));
    }

    @Test
    void versionOneCountsInKilowattsWithGenerationBelowZero() {
        String text = """
{'bus': {'vn_kv': {'1': 110, '10': 20, '2': 110}}, 'ext_grid': {'bus': {'0': 1}, 'vm_pu': {'0': 1.02}}, 'f_hz': 50,
'load': {'bus': {'0': 10}, 'p_kw': {'0': 23000}, 'q_kvar': {'0': 5000}}, 'sgen': {'bus': {'0': 10}, 'p_kw': {'0': -3000}},
'line': {'from_bus': {'0': 1}, 'to_bus': {'0': 2}, 'length_km': {'0': 40}, 'r_ohm_per_km': {'0': 0.1}, 'x_ohm_per_km': {'0': 0.4}, 'imax_ka': {'0': 0.4}},
'trafo': {'hv_bus': {'0': 2}, 'lv_bus': {'0': 10}, 'sn_kva': {'0': 40000}, 'vn_hv_kv': {'0': 110}, 'vn_lv_kv': {'0': 20}, 'vsc_percent': {'0': 10},
'vscr_percent': {'0': 0}, 'tp_side': {'0': 'hv'}, 'tp_mid': {'0': 0}, 'tp_pos': {'0': 2}, 'tp_st_percent': {'0': 2.5}}}
""".replace('\'', '"');
        assertThat(ForeignFiles.solvedLoadPu(file(text))).isCloseTo(loadPu(20, 5), within(1e-6));
        assertThat(ForeignFiles.network(file(text)).branches().get(0).rating()).isEqualTo(Rating.amperes(400));
    }
}
