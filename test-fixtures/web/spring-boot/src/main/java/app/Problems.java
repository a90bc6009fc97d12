package app;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.*;

@RestControllerAdvice
class Problems {
  @ExceptionHandler
  @ResponseStatus(HttpStatus.BAD_REQUEST)
  List<String> invalid(MethodArgumentNotValidException problem) {
    return problem.getFieldErrors().stream().map(error -> error.getField() + " " + error.getDefaultMessage()).toList();
  }
}
