package app;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import jakarta.ws.rs.*;
import jakarta.ws.rs.core.*;
import java.security.Principal;
import org.jboss.resteasy.reactive.*;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/")
public class DeskResource {
  public static class Member {
    @RestForm @NotBlank String name;
    @FormParam("age") @Min(6) Integer age;
    @RestForm String remark;

    String getRemark() { return remark; }
  }

  private final Settings settings;

  DeskResource(Settings settings) { this.settings = settings; }

  @POST
  @Path("/join")
  @Produces(MediaType.APPLICATION_JSON)
  public String[] join(@Valid @BeanParam Member member, @FormParam("source") String source) {
    return new String[] {member.name, "age " + member.age, member.getRemark() + " " + source};
  }

  @GET
  @Path("/hello")
  public String hello(SecurityContext security, @RestCookie String visits) {
    Principal user = security.getUserPrincipal();
    return "hello " + (user == null ? "stranger" : user.getName()) + ", visits: " + visits;
  }

  @GET
  @Path("/desk/settings")
  @RolesAllowed("staff")
  public String settings() { return String.join(" ", settings.name(), settings.motto().orElse("none"), settings.mail().host()); }

  @GET
  @Path("/broken")
  public String broken() { throw new UnsupportedOperationException("closed today"); }

  @ServerExceptionMapper
  public Response closed(UnsupportedOperationException problem) {
    return Response.status(503).type(MediaType.TEXT_HTML).entity("<p>" + problem.getMessage() + "</p>").build();
  }

  @GET
  @Path("/breach")
  public String breach() { return "opens at " + openingTime(); }

  private String openingTime() { return System.getProperty("library.opens"); }
}
