create table account (username varchar(30) primary key, password varchar(200) not null);
create table failed_sign_in (id bigint auto_increment primary key, username varchar(64) not null);
create table product_type (id bigint auto_increment primary key, name varchar(40) not null);
create table product (id bigint auto_increment primary key, name varchar(60) not null, pot_size int not null, type_id bigint not null references product_type);
create table review (id bigint auto_increment primary key, product_id bigint not null references product, text varchar(200) not null);
create table purchase (id bigint auto_increment primary key, customer varchar(30) not null, product_id bigint not null references product,
  quantity int not null, street varchar(100) not null, town varchar(50) not null);
create table wish (id bigint auto_increment primary key, customer varchar(30) not null, plant varchar(80) not null);
create table enquiry (id bigint auto_increment primary key, branch varchar(20) not null, question varchar(500) not null);
