package dev.soba.backend.workflow.services;

import dev.soba.backend.data.BackendData;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * What all runs of a backend share.
 *
 * @param filesAddress what a stored file's name follows in its address
 * @param workers for work that blocks, such as sending mail
 */
public record Surroundings(
        BackendData data, Web web, Secrets secrets, Supplier<String> filesAddress, Executor workers) {}
