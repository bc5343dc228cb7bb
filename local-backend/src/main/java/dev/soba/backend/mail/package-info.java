/** Mail, sent through SMTP or kept in an outbox. */
@NullMarked
package dev.soba.backend.mail;

import org.jspecify.annotations.NullMarked;
