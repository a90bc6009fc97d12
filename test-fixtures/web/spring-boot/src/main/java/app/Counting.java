package app;

import java.util.concurrent.atomic.LongAdder;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.*;
import org.springframework.stereotype.Component;

@Aspect
@Component
class Counting {
  private final LongAdder calls = new LongAdder();

  @Around("within(app.BookController)")
  Object count(ProceedingJoinPoint call) throws Throwable {
    calls.increment();
    return call.proceed();
  }
}
