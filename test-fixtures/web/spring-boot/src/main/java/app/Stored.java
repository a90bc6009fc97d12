package app;

import jakarta.persistence.*;
import java.time.Instant;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;

@MappedSuperclass
@EntityListeners(AuditingEntityListener.class)
public abstract class Stored {
  @Id @GeneratedValue private Long id;
  @Version private Integer version;
  @CreatedDate private Instant created;

  public Long getId() { return id; }
  public Integer getVersion() { return version; }
  public Instant getCreated() { return created; }
  public boolean isNew() { return getId() == null; }
}
