package app;

import io.micronaut.aop.*;
import java.lang.annotation.*;

@Around
@Retention(RetentionPolicy.RUNTIME)
public @interface Counted {}
