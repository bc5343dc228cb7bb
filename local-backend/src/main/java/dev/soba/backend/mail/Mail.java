package dev.soba.backend.mail;

/** A message in plain text. */
public record Mail(String to, String subject, String text) {}
