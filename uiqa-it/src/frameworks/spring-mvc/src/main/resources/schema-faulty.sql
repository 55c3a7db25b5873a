alter table purchase alter column street varchar(40) not null;
