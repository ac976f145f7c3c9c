package windroom.studies.hosting;

import java.util.stream.Stream;

/** Whose optimum is sought. */
enum Side {
    OPERATOR("operator"),
    OWNER("owner");

    final String key;

    Side(String key) {
        this.key = key;
    }

    boolean operatorPays(HostingStudy study) {
        return study.get(HostingTerm.PAYER) == Payer.EACH
                ? this == OPERATOR
                : study.get(HostingTerm.PAYER) == Payer.OPERATOR;
    }

    /** The operator's is a year's, and the owner's a present worth. */
    double benefit(HostingStudy study, Accounts accounts, Energy energy) {
        return this == OPERATOR
                ? accounts.operator(energy, operatorPays(study)).perYear()
                : accounts.owner(energy, operatorPays(study)).netPresentValue();
    }

    static boolean allows(HostingStudy study, Accounts accounts, Energy energy) {
        return energy.addedMw() <= accounts.mostMw()
                && (study.controls().curtailment() || energy.curtailedMwh() == 0)
                && (!study.get(HostingTerm.MUST_BEAT_REINFORCING) || accounts.savedByControl(energy) >= 0);
    }

    /** Building nothing is always allowed. */
    Energy best(HostingStudy study, Accounts accounts, Stream<Energy> options) {
        return options.filter(energy -> allows(study, accounts, energy))
                .reduce(
                        Energy.NONE,
                        (best, other) ->
                                benefit(study, accounts, other) > benefit(study, accounts, best) ? other : best);
    }

    /** Whether every further MW adds to its benefit, however much is curtailed. */
    boolean isUnbounded(HostingStudy study, Accounts accounts) {
        return this == OWNER
                && study.controls().curtailment()
                && accounts.paysWhenAllIsCurtailed(operatorPays(study), study.get(HostingTerm.MUST_BEAT_REINFORCING));
    }
}
