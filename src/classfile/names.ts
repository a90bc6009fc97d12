/** `com/acme/Shop$Cart` gives `com.acme.Shop$Cart`. */
export function binaryName(internalName: string): string {
  return internalName.replaceAll('/', '.');
}

/** `com.acme.Shop$Cart` gives `com/acme/Shop$Cart`. */
export function internalName(binaryName: string): string {
  return binaryName.replaceAll('.', '/');
}

/** `com/acme/Shop$Cart` gives `com/acme`; the unnamed package is ''. */
export function packageOf(internalName: string): string {
  return internalName.slice(0, Math.max(0, internalName.lastIndexOf('/')));
}

/** `com/acme/Shop$Cart` and `com.acme.Shop.Cart` give `Cart`. */
export function simpleName(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
}

/** `Lcom/acme/Api$Required;` gives `com.acme.Api.Required`, as settings spell it. */
export function annotationName(descriptor: string): string {
  return descriptor.slice(1, -1).replace(/[/$]/g, '.');
}
