@org.jspecify.annotations.NullMarked
package model;
