package app;

import io.micronaut.aop.*;
import java.util.concurrent.atomic.LongAdder;

@InterceptorBean(Counted.class)
class Counting implements MethodInterceptor<Object, Object> {
  private final LongAdder calls = new LongAdder();

  @Override
  public Object intercept(MethodInvocationContext<Object, Object> call) {
    calls.increment();
    return call.proceed();
  }
}
