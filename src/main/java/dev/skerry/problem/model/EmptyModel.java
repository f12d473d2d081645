package dev.skerry.problem.model;

/** A model without limits. */
record EmptyModel() implements SeparableModel {
    @Override
    public int limits() {
        return 0;
    }

    @Override
    public double excess(int limit) {
        throw new IndexOutOfBoundsException(limit);
    }

    @Override
    public double slope(int limit, int variable) {
        throw new IndexOutOfBoundsException(limit);
    }

    @Override
    public double term(int limit, int variable, double coordinate) {
        throw new IndexOutOfBoundsException(limit);
    }
}
