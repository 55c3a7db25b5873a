-- Her password is Tr0ub4dor-and-3.
insert into member (username, email, password_hash) values
  ('ada', 'ada@example.com', '101112131415161718191a1b1c1d1e1f3885279879b1671547873a15875e4b0a4fef23fb88c5339a715cbe571bf13e62');

insert into book (title, author, copies) values
  ('The Voyage of the Beagle', 'Charles Darwin', 2),
  ('Twenty Thousand Leagues Under the Seas', 'Jules Verne', 3),
  ('Middlemarch', 'George Eliot', 1);
