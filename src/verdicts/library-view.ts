import { ClassRoot } from '../model/class-root';
import { DeclaredClass, type Root } from '../model/declared-class';

/** `--implicit` vouches for the inputs, and not for a class that is only on `--classpath`. */
export function asSeenByCallers(owner: DeclaredClass): DeclaredClass {
  const { settings, finder } = owner.root;
  return settings.implicit && finder.onlyOnClasspath ? owner.once(withoutImplicit) : owner;
}

function withoutImplicit({ file, root, stored }: DeclaredClass): DeclaredClass {
  return new DeclaredClass(file, root.once(rootWithoutImplicit), stored);
}

function rootWithoutImplicit({ settings, finder }: Root): Root {
  const seen = (found: DeclaredClass | undefined): DeclaredClass | undefined =>
    found && asSeenByCallers(found);
  return new ClassRoot<DeclaredClass>(
    { ...settings, implicit: false },
    {
      ...finder,
      find: (name) => seen(finder.find(name)),
      findOuter: (name, nested) => seen(finder.findOuter(name, nested)),
    },
  );
}
