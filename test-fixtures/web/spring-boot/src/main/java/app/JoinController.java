package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;

@Controller
@RequestMapping("/join")
class JoinController {
  public static class Address {
    @NotBlank private String town;

    public String getTown() { return town; }
    public void setTown(String town) { this.town = town; }
  }

  public static class Member {
    @NotBlank private String name;
    @NotNull @Min(6) private Integer age;
    @Valid private Address address;
    private String remark;

    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public Integer getAge() { return age; }
    public void setAge(Integer age) { this.age = age; }
    public Address getAddress() { return address; }
    public void setAddress(Address address) { this.address = address; }
    public String getRemark() { return remark; }
    public void setRemark(String remark) { this.remark = remark; }
  }

  record Newsletter(@NotNull @Email String email) {}

  @GetMapping
  String form(Member member) { return "join"; }

  @PostMapping
  String join(@Valid Member member, BindingResult errors) { return errors.hasErrors() ? "join" : "redirect:/books"; }

  @PostMapping("/newsletter")
  @ResponseBody
  String subscribe(@Valid Newsletter newsletter) { return "subscribed " + newsletter.email(); }
}
