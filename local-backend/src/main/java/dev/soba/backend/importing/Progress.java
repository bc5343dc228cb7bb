package dev.soba.backend.importing;

/** Hears how far a long job is, from any thread. To cancel the job, it throws {@link CancellationException}. */
public interface Progress {
    Progress UNHEARD = share -> {};

    /** Takes a share from 0 to 1. */
    void reached(double share);
}
