package dev.springav.runtime;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Spring's built-in validation check what a list, map or {@code Optional} holds. It overlooks
 * constraints on type arguments that a controller inherits, unless a parameter itself has one.
 */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ValidElements.Validator.class)
@SpringAvGenerated
public @interface ValidElements {

  String message() default "must have valid elements";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Accepts all. The constraints on the elements report for themselves. */
  @SpringAvGenerated
  final class Validator implements ConstraintValidator<ValidElements, Object> {

    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      return true;
    }
  }
}
