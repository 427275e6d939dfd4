package com.example.library;

import com.example.library.api.BooksApi;
import com.example.library.model.Bookv1;
import com.example.library.model.Bookv2;
import com.example.library.model.Bookv3;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** One shelf of books, shown as each version promises. */
@RestController
class BooksController implements BooksApi {
  private record Book(String title, List<String> authors) {}

  private final Map<String, Book> shelf =
      Map.of("0575048000", new Book("Good Omens", List.of("Terry Pratchett", "Neil Gaiman")));
  private final Set<String> lent = ConcurrentHashMap.newKeySet();

  @Override
  public ResponseEntity<Bookv1> getBookv1(String isbn) {
    Book book = find(isbn);
    return ResponseEntity.ok(
        new Bookv1(isbn, book.title()).author(String.join(" and ", book.authors())));
  }

  @Override
  public ResponseEntity<Bookv2> getBookv2(String isbn) {
    Book book = find(isbn);
    return ResponseEntity.ok(new Bookv2(isbn, book.title()).authors(book.authors()));
  }

  @Override
  public ResponseEntity<Bookv3> getBookv3(String isbn) {
    Book book = find(isbn);
    return ResponseEntity.ok(
        new Bookv3(isbn, book.title()).authors(book.authors()).available(!lent.contains(isbn)));
  }

  @Override
  public ResponseEntity<Void> borrowBookv3(String isbn) {
    find(isbn);
    return ResponseEntity.status(lent.add(isbn) ? HttpStatus.NO_CONTENT : HttpStatus.CONFLICT)
        .build();
  }

  private Book find(String isbn) {
    Book book = shelf.get(isbn);
    if (book == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    return book;
  }
}
