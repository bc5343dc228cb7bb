package dev.soba.app.data;

/** Without its plugin it tests only for equality, and the app does the rest. */
class BarePostGraphileContractTest extends PostGraphileContractTest {
    @Override
    boolean hasFilterPlugin() {
        return false;
    }
}
