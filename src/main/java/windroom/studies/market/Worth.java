package windroom.studies.market;

import windroom.economics.CashFlow;

/** Both sides' money. */
record Worth(CashFlow ofUtility, CashFlow ofOwner) {
    double utility() {
        return ofUtility.netPresentValue();
    }

    double owner() {
        return ofOwner.netPresentValue();
    }

    double weighted(double utilityShare) {
        return utilityShare * utility() + (1 - utilityShare) * owner();
    }

    Worth plus(Worth later) {
        return new Worth(ofUtility.plus(later.ofUtility), ofOwner.plus(later.ofOwner));
    }
}
