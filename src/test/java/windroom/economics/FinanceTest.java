package windroom.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinanceTest {
    private static final Finance PAPER = new Finance(88.2, 10, 20);

    @Test
    void recoveryFactor() {
        assertThat(PAPER.recoveryFactor()).isCloseTo(0.11745962, within(1e-8));
        assertThat(new Finance(1, 0, 25).recoveryFactor()).isEqualTo(0.04);
    }

    @Test
    void busFourOfThePaper() {
        CashFlow money = investment(PAPER, 90.7 * 1250e3, 45.972 * 8760 * 88.2, 90.7 * 30e3);

        assertThat(money.perYear()).isCloseTo(19_481_453, within(1.0));
    }

    /** Xie and Lu, Tables 4 to 13: MW of types D and B, B's cost, average MW, then their sale and net benefit in M$. */
    @ParameterizedTest
    @CsvSource({
        "90.7, 0, 1090, 45.972, 35.52, 19.48", "72.5, 0, 1090, 36.847, 28.47, 15.65",
                "91.8, 0, 1090, 46.803, 36.16, 19.92",
        "101.7, 0, 1090, 51.040, 39.44, 21.45", "85, 0, 1090, 43.192, 33.37, 18.34", "39, 0, 1090, 19.229, 14.86, 7.96",
        "95, 34, 1090, 62.193, 48.053, 25.806", "36.1, 68, 1090, 48.112, 37.173, 19.902",
                "65.6, 34, 1090, 48.160, 37.21, 20.165",
        "94.4, 0, 1090, 46.272, 35.751, 19.054", "78.6, 0, 1090, 38.485, 29.735, 15.833",
                "0, 60, 1090, 26.970, 20.838, 11.234",
        "0, 92, 1090, 38.089, 29.429, 14.702", "67.5, 0, 1090, 30.323, 23.428, 11.489",
                "0, 48, 1090, 19.316, 14.925, 7.241",
        "125.7, 0, 1100, 62.136, 48.009, 25.774", "99.7, 0, 1100, 48.497, 37.471, 19.836",
                "65.6, 34, 1100, 48.160, 37.21, 20.125"
    })
    void thePapersMoney(
            double typeDMw, double typeBMw, double typeBThousands, double averageMw, double sale, double netBenefit) {
        CashFlow money = investment(
                PAPER,
                typeDMw * 1250e3 + typeBMw * typeBThousands * 1e3,
                averageMw * 8760 * 88.2,
                typeDMw * 30e3 + typeBMw * 32e3);
        assertThat(money.only(CashFlow.Part.SALES).perYear()).isCloseTo(sale * 1e6, within(5_000.0));
        assertThat(money.perYear()).isCloseTo(netBenefit * 1e6, within(10_000.0));
    }

    /** An annuity of 26.3797 on 100 over five years is the textbook 10 %. */
    @Test
    void anInvestmentThatJustPaysItsInterest() {
        var terms = new Finance(50, 10, 5);
        CashFlow investment = investment(terms, 100, 30.379748, 4);
        assertThat(investment.netPresentValue()).isCloseTo(0, within(1e-5));
        assertThat(investment.internalRatePercent()).isCloseTo(10, within(1e-5));
        assertThat(investment.paybackYears()).isCloseTo(3.790787, within(1e-6));
        assertThat(investment.costPerMwh(2)).isCloseTo(15.189874, within(1e-6));
    }

    /** Over one year the rate is cash / capital − 1. Over many, a huge one is cash / capital. */
    @ParameterizedTest
    @CsvSource({"1,1e6,1,99999900", "100,50,1,-50", "1.25,1e6,20,8e7", "1e-200,1e6,100,1e208"})
    void anyReturnHasItsRate(double capital, double cash, int years, double percent) {
        assertThat(investment(new Finance(50, 10, years), capital, cash, 0).internalRatePercent())
                .isCloseTo(percent, withinPercentage(1e-8));
    }

    @Test
    void whatNeverPaysBackHasNoRate() {
        CashFlow investment = investment(PAPER, 100, 3, 4);
        assertThat(investment.netPresentValue()).isCloseTo(-108.513564, within(1e-6));
        assertThat(investment.internalRatePercent()).isNaN();
        assertThat(investment.paybackYears()).isNaN();
    }

    private static CashFlow investment(Finance terms, double capital, double sales, double upkeep) {
        return CashFlow.of(terms)
                .today(CashFlow.Part.CAPITAL, -capital)
                .yearly(CashFlow.Part.SALES, sales)
                .yearly(CashFlow.Part.UPKEEP, -upkeep);
    }

    /** 100 today, 60 more after two years, and 50 in each of five years, at 10 %. */
    @Test
    void datedAmountsAreDiscountedFromTheirOwnYears() {
        CashFlow cash = investment(new Finance(50, 10, 5), 100, 50, 0).plus(CashFlow.Part.BATTERIES, 2, 2, -60);
        assertThat(cash.netPresentValue()).isCloseTo(-100 - 60 / 1.21 + 50 * 3.790787, within(1e-4));
        assertThat(cash.paybackYears()).isCloseTo(3.2, within(1e-9));
        assertThat(cash.until(1).netPresentValue()).isCloseTo(-100 + 50 / 1.1, within(1e-9));
        assertThat(cash.netPresentValueAt(cash.internalRatePercent())).isCloseTo(0, within(1e-6));
    }
}
