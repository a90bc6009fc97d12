@org.jspecify.annotations.NullMarked
package audit;
