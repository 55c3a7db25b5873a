insert into product_type (name) values ('Ferns'), ('Herbs'), ('Succulents');
insert into product (name, pot_size, type_id) values
  ('Boston fern', 24, 1), ('Maidenhair fern', 14, 1), ('Basil', 12, 2),
  ('Rosemary', 17, 2), ('Aloe vera', 15, 3), ('Jade plant', 21, 3);
insert into review (product_id, text) values (1, 'Arrived well packed and twice the size I expected.');
insert into purchase (customer, product_id, quantity, street, town) values ('ada', 3, 2, '12 Mill Lane', 'Bath');
insert into wish (customer, plant) values ('ada', 'Staghorn fern');
