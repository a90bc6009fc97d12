package audit.plain;

class Plain {}
