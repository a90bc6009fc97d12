package javax.validation;

// Its class file is not given to the tool.
public interface TraversableResolver {}
