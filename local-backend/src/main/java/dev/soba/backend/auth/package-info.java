/** Users, passwords, sessions and roles. */
@NullMarked
package dev.soba.backend.auth;

import org.jspecify.annotations.NullMarked;
