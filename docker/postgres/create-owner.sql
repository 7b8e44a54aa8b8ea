-- Runs once, on an empty volume. Kütük's owner is no superuser; it creates the roles that the service logs in with.
\getenv password DATABASE_PASSWORD
CREATE ROLE kutuk LOGIN CREATEROLE PASSWORD :'password';
CREATE DATABASE kutuk OWNER kutuk ENCODING 'UTF8' TEMPLATE template0;
