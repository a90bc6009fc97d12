package app;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.*;
import io.micronaut.security.authentication.provider.HttpRequestAuthenticationProvider;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
class Users<B> implements HttpRequestAuthenticationProvider<B> {
  @Override
  public AuthenticationResponse authenticate(@Nullable HttpRequest<B> request, AuthenticationRequest<String, String> given) {
    return given.getSecret().equals("secret")
        ? AuthenticationResponse.success(given.getIdentity(), List.of(given.getIdentity()))
        : AuthenticationResponse.failure();
  }
}
