package app;

import jakarta.validation.*;
import java.lang.annotation.*;

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Constraint(validatedBy = Isbn.Validator.class)
public @interface Isbn {
  String message() default "is no ISBN";
  Class<?>[] groups() default {};
  Class<? extends Payload>[] payload() default {};

  class Validator implements ConstraintValidator<Isbn, String> {
    @Override
    public boolean isValid(String text, ConstraintValidatorContext context) { return text == null || text.matches("\\d{13}"); }
  }
}
