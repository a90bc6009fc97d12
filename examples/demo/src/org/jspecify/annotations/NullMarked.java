package org.jspecify.annotations;

/** Stands in for JSpecify's annotation, so that the demo needs no download. */
public @interface NullMarked {}
