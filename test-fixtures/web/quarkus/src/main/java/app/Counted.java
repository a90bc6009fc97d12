package app;

import jakarta.annotation.Priority;
import jakarta.interceptor.*;
import java.lang.annotation.*;
import java.util.concurrent.atomic.LongAdder;

@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
public @interface Counted {
  @Counted
  @Interceptor
  @Priority(1)
  class Counting {
    private final LongAdder calls = new LongAdder();

    @AroundInvoke
    Object count(InvocationContext call) throws Exception {
      calls.increment();
      return call.proceed();
    }
  }
}
