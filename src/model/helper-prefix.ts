/** Every method that we add starts with this. It is how a class is known to hold checks when its record is gone. */
export const HELPER_PREFIX = '$notnull$';
