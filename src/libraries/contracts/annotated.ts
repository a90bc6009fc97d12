import type { ContractTable } from './notation';

/**
 * Spring and Micronaut say all this with annotations, which an override does not inherit. These are the callbacks
 * that meet null in nearly every application.
 */
export const ANNOTATED_FRAMEWORKS: ContractTable = {
  'io.micronaut.aop': `
    Interceptor: intercept(*)~
    InvocationContext: proceed(..)~
    MethodInterceptor < Interceptor
    MethodInvocationContext < InvocationContext`,
  'io.micronaut.data.model.runtime.convert': `
    AttributeConverter: convertToPersistedValue(*?,ConversionContext)~ convertToEntityValue(*?,ConversionContext)~`,
  'io.micronaut.validation.validator.constraints': `
    ConstraintValidator < jakarta.validation.ConstraintValidator: isValid(*?,AnnotationValue,*)`,
  'org.springframework.aop': `
    AfterReturningAdvice: afterReturning(Object?,Method,Object?[],Object?)
    MethodBeforeAdvice: before(Method,Object?[],Object?)`,
  'org.springframework.cglib.proxy': `
    MethodInterceptor: intercept(Object,Method,Object?[],MethodProxy)~`,
  'org.springframework.web.context.request': `
    WebRequestInterceptor: postHandle(WebRequest,ModelMap?) afterCompletion(WebRequest,Exception?)`,
  'org.springframework.web.method.support': `
    HandlerMethodArgumentResolver: resolveArgument(MethodParameter,ModelAndViewContainer~,NativeWebRequest,*~)~
    HandlerMethodReturnValueHandler: handleReturnValue(Object?,..)`,
  'org.springframework.web.servlet': `
    AsyncHandlerInterceptor < HandlerInterceptor
    HandlerExceptionResolver: resolveException(*,*,Object?,Exception)?
    HandlerInterceptor: postHandle(*,*,Object,ModelAndView?) afterCompletion(*,*,Object,Exception?)`,
  'org.springframework.web.servlet.mvc.method.annotation': `
    ResponseBodyAdvice: beforeBodyWrite(*?,..)~
    ResponseEntityExceptionHandler: handleExceptionInternal(Exception,Object?,..)~`,
};
