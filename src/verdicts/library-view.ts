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
  return new ClassRoot<DeclaredClass>(
    { ...settings, implicit: false },
    {
      ...finder,
      find(name) {
        const found = finder.find(name);
        return found && asSeenByCallers(found);
      },
    },
  );
}
