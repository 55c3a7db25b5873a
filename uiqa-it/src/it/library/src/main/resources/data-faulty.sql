-- The form and the entity allow a title of 100 characters.
alter table book alter column title varchar(40) not null;
