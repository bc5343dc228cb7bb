package dev.soba.backend.workflow.services;

import dev.soba.backend.data.BackendData;
import dev.soba.core.project.Project;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * What all runs of a backend share.
 *
 * @param filesAddress what a stored file's name follows in its address
 * @param workers for work that blocks, such as sending mail
 * @param outside gives a project's outside backend by its id
 */
public record Surroundings(
        BackendData data,
        Web web,
        Secrets secrets,
        Supplier<String> filesAddress,
        Executor workers,
        BiFunction<Project, String, RecordSource> outside) {}
