// For lists that mostly have no item or one. An empty array that is pushed to reserves room for seventeen.

/** Shared by all, so only `appended` may be used to add to it. */
export const NO_ITEMS: never[] = [];

export function appended<Item>(list: Item[], item: Item): Item[] {
  if (list === NO_ITEMS) return [item];
  list.push(item);
  return list;
}
