package dev.soba.core.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a slow test, which runs with {@code scripts/test -Dsoba.thorough} and in {@code .ci/run}. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "soba.thorough", matches = ".+")
public @interface Thorough {}
