package app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.*;

@ApplicationScoped
@Transactional
@Counted
public class Shelf {
  private final EntityManager store;

  protected Shelf() { this(null); }
  @Inject Shelf(EntityManager store) { this.store = store; }

  void add(Book book) { store.persist(book); }
  Optional<Book> find(Long id) { return Optional.ofNullable(store.find(Book.class, id)); }
  List<Book> all() { return store.createQuery("from Book order by id", Book.class).getResultList(); }
}
