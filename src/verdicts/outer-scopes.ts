import { binaryName, packageOf } from '../classfile/names';
import { TYPE_USES } from '../libraries/annotation-table';
import type { DeclaredClass, Root } from '../model/declared-class';
import { isInModule } from '../model/modules';
import { defaultRules, nest, NO_SCOPE, type Scope, scopeOf, uniformScope } from './scope';
import { verdict } from './verdict';
import { type DefaultRule, vocabularyOf } from './vocabulary';

export function outerScopesOf(root: Root): OuterScopes {
  return root.once(newOuterScopes);
}

function newOuterScopes(root: Root): OuterScopes {
  return new OuterScopes(root);
}

/** The defaults around the top-level classes of one root: those of its module, its packages and the settings. */
class OuterScopes {
  private readonly packageScopes = new Map<string, Scope>();
  private readonly packageRules = new Map<string, readonly DefaultRule[]>();
  private module: { readonly info: DeclaredClass | undefined; readonly scope: Scope } | undefined = undefined;
  private readonly implicit: Scope;
  private readonly marked: Scope;
  private lastWritten: Scope | undefined = undefined;
  private lastImplicit = NO_SCOPE;

  constructor(private readonly root: Root) {
    const dialect = root.settings.preset.implicitIgnoresGenerics ? 'erased' : 'jspecify';
    this.implicit = uniformScope(TYPE_USES, { verdict: verdict('non-null', '--implicit'), dialect });
    this.marked = uniformScope(TYPE_USES, { verdict: verdict('non-null', '--marked'), dialect });
  }

  /** A class's scope, inside the outermost one that `--implicit` or `--marked` gives it. */
  withSettings(className: string, written: Scope): Scope {
    if (!this.root.settings.implicit)
      return this.root.settings.marked.match(className) ? nest(this.marked, written) : written;
    // One class after another has its package's scope.
    if (written !== this.lastWritten)
      [this.lastWritten, this.lastImplicit] = [written, nest(this.implicit, written)];
    return this.lastImplicit;
  }

  /** What a package's own annotations, its parents' and its module's come to. */
  packageScope(name: string): Scope {
    let scope = this.packageScopes.get(name);
    if (scope !== undefined) return scope;
    scope = this.scopeOfPackage(name, this.rulesOfPackage(name));
    for (let parent = packageOf(name); parent !== ''; parent = packageOf(parent)) {
      const inherited = this.rulesOfPackage(parent).filter((rule) => rule.reachesSubpackages);
      scope = nest(this.scopeOfPackage(parent, inherited), scope);
    }
    this.packageScopes.set(name, (scope = nest(this.scopeOfModuleAround(name), scope)));
    return scope;
  }

  private scopeOfModuleAround(packageName: string): Scope {
    if (this.module === undefined) {
      const info = this.root.finder.moduleInfo();
      this.module = { info, scope: scopeOf(this.rulesOn(info), 'the module') };
    }
    const { info, scope } = this.module;
    return info && scope !== NO_SCOPE && isInModule(info.file, packageName, this.root.finder.isPackaged)
      ? scope
      : NO_SCOPE;
  }

  private scopeOfPackage(name: string, rules: readonly DefaultRule[]): Scope {
    return scopeOf(rules, `package ${binaryName(name)}`);
  }

  private rulesOfPackage(name: string): readonly DefaultRule[] {
    let rules = this.packageRules.get(name);
    if (rules === undefined) {
      rules = name === '' ? [] : this.rulesOn(this.root.finder.find(`${name}/package-info`));
      this.packageRules.set(name, rules);
    }
    return rules;
  }

  private rulesOn(info: DeclaredClass | undefined): readonly DefaultRule[] {
    return info ? defaultRules(info.annotations, vocabularyOf(this.root)) : [];
  }
}
