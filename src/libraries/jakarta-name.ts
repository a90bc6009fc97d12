/** Java EE's packages moved from `javax` to `jakarta`, and the tables list only the new names. */
export function jakartaName(internalName: string): string {
  return internalName.replace(/^javax\//, 'jakarta/');
}
