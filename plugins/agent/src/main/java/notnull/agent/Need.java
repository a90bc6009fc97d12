package notnull.agent;

/** Which classes of a folder or a jar the tool must see. */
enum Need {
  NONE,
  /** The checks are off, so only those that hold some. */
  CHECKED_CLASSES,
  ALL_CLASSES
}
