import grammar from 'java-grammar.wasm';
import { Language, Parser } from 'web-tree-sitter';
import runtime from 'tree-sitter.wasm';
import type { JavaParser } from './parse';

// The entry of a bundle of its own, which holds tree-sitter and its Java grammar. No other command pays for loading it.

export async function newJavaParser(): Promise<JavaParser> {
  await Parser.init({ wasmBinary: runtime });
  return new Parser().setLanguage(await Language.load(grammar));
}
