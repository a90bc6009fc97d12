package app;

import io.micronaut.runtime.Micronaut;

public class Library {
  public static void main(String[] args) { Micronaut.build(args).mainClass(Library.class).deduceEnvironment(false).banner(false).start(); }
}
